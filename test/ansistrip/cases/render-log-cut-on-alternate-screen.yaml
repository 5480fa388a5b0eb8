why: Input that ends on the alternate screen gives what the watcher was left with, not nothing.
files:
  in: "\e[?1049h\e[H\e[2Jbuild 7 of 9\r\nstep failed\r\n"
run: ansistrip -r in
stdout: |
  build 7 of 9
  step failed
