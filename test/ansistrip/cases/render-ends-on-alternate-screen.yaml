why: When a killed program never leaves the alternate screen, the session that follows is not dropped.
files:
  in: "$ pager\r\n\e[?1049h\e[Hpage one\r\nKilled\r\n$ make\r\nerror: disk full\r\n"
run: |-
  ansistrip -r in | grep -c 'error: disk full'
stdout: |
  1
