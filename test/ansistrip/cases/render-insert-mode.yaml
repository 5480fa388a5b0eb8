why: Characters typed in insert mode push the rest of the line right.
files:
  in: "$ echo helo\x08\e[4hl\e[4l\r\nhello\r\n"
run: ansistrip -r in
stdout: |
  $ echo hello
  hello
