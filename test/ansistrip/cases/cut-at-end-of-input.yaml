why: an unfinished sequence at the end is dropped
files:
  in.log: "total 4\e[38;2;1"
run: ansistrip in.log
stdout: total 4
