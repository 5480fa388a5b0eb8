why: aspell stops reading a line at NUL; the rest must still be checked.
files:
  a.txt: "before\x00after wrng\nnext tpyo\n"
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:14: wrng
  a.txt:2:6: tpyo
status: 1
