why: a cut CSI does not eat the next line's first letter
files:
  in.log: "one\e[38;5\ntwo\e\nthree\e(\nfour\n"
run: ansistrip in.log
stdout: |
  one
  two
  three
  four
