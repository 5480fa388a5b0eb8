why: the first of two attributes wins; names ignore case
files:
  in.html: <TABLE><TR><TD COLSPAN=2 colspan=3>a<TD>b<TR><TD>1<TD>2<TD>3</TABLE>
run: htmltable2tsv in.html
stdout: |
  a	a	b
  1	2	3
