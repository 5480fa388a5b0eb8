why: The embedded dictionary accepts words written with ligatures, as aspell does.
files:
  a.txt: |
    The ﬁrst oﬃce is wrongg.
run: spellines --engine builtin a.txt
stdout: |
  a.txt:1:18: wrongg
status: 1
