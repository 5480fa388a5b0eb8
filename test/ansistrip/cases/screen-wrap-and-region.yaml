why: deferred wrap, then scrolling under a fixed header
files:
  in.log: "HEAD\e[2;4r\e[2;1Hgone\r\n0123456789\r\nabcdefghijkl"
run: ansistrip --screen 10x4 in.log
stdout: |
  HEAD
  0123456789
  abcdefghij
  kl
