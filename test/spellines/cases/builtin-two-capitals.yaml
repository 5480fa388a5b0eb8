why: The embedded dictionary reports a word with a stray capital, as aspell does.
files:
  a.txt: |
    THe cat saw tHe dog.
run: spellines --engine builtin a.txt
stdout: |
  a.txt:1:1: THe
  a.txt:1:13: tHe
status: 1
