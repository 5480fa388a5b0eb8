why: a hidden row does not use up a rowspan
files:
  in.html: <table><tr><td rowspan=2>A<td>1<tr hidden><td>2<tr><td>3<tr><td>b<td>4</table>
run: htmltable2tsv in.html
stdout: |
  A	1
  A	3
  b	4
