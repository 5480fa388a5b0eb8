why: |-
  Once a recording has scrolled, an absolute row counts from the top of its screen, and earlier lines are left alone.
files:
  in: "\
    Script started on 2026-01-01 [COLUMNS=\"60\" LINES=\"5\"]\n\
    line 1\r\n\
    line 2\r\n\
    line 3\r\n\
    line 4\r\n\
    line 5\r\n\
    line 6\r\n\
    line 7\r\n\
    line 8\r\n\
    line 9\r\n\
    line 10\r\n\
    line 11\r\n\
    line 12\r\n\
    \e[5;1H$ echo after\r\n\
    after\r\n"
run: ansistrip -r in
stdout: |
  Script started on 2026-01-01 [COLUMNS="60" LINES="5"]
  line 1
  line 2
  line 3
  line 4
  line 5
  line 6
  line 7
  line 8
  line 9
  line 10
  line 11
  line 12
  $ echo after
  after
