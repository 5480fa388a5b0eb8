why: In source code, comments and strings are prose, and names are not.
files:
  a.py: |
    zorpx = 1 # set the countr
    print("a mesage")
  b.ts: |
    /* A helpr. */ const frobx = 1;
run: spellines a.py b.ts
stdout: |
  a.py:1:21: countr
  a.py:2:10: mesage
  b.ts:1:6: helpr
status: 1
