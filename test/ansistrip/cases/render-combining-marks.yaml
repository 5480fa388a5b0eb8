why: a combining mark takes no column and goes with its base
files:
  in.log: "café old\e[6Gnew\néx\ra\n"
run: ansistrip --render in.log
stdout: |
  café new
  ax
