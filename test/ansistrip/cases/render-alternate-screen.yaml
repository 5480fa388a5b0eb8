why: an editor session leaves nothing
files:
  in.log: "$ edit\n\e[?1049h\e[Hsecret draft\e[?1049l$ exit\n"
run: ansistrip --render in.log
stdout: |
  $ edit
  $ exit
