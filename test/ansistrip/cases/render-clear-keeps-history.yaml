why: tmux keeps it; xterm.js does not
files:
  in.log: "one\ntwo\n\e[H\e[2Jthree\n"
run: ansistrip -r in.log
stdout: |
  one
  two
  three
