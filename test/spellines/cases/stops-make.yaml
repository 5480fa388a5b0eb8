why: a Makefile fails on a misspelling and passes once it is accepted
files:
  a.txt: |
    A wrng turn.
  words: ""
  Makefile: |
    check:
    	spellines -p words a.txt
run: make -s 2>/dev/null; echo $?; echo wrng > words; make -s; echo $?
stdout: |
  a.txt:1:3: wrng
  2
  0
