why: A bottom-row progress bar neither stays in nor overwrites the lines of a recording longer than its screen.
files:
  in: "\
    Script started on 2026-01-01 [COLUMNS=\"60\" LINES=\"6\"]\n\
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
    \r\n\
    \e7\e[0;5r\e8\e[1A\e7\e[6;0fProgress: [  0%] [.........................] \e8Unpacking one ...\r\n\
    \e7\e[6;0fProgress: [ 40%] [##########...............] \e8Unpacking two ...\r\n\
    \e7\e[6;0fProgress: [ 80%] [####################.....] \e8Setting up ...\r\n\
    \e7\e[0;6r\e8\e[1A\e[B\e[J$ exit\r\n"
run: ansistrip -r in
stdout: |
  Script started on 2026-01-01 [COLUMNS="60" LINES="6"]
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
  Unpacking one ...
  Unpacking two ...
  Setting up ...
  $ exit
