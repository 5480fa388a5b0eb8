why: lone BEL, SO and SI go
files:
  in.log: "a\x07b\x0ec\x0fd\n"
run: ansistrip in.log
stdout: |
  abcd
