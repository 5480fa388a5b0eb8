why: a cell-less row uses up one row of the span
files:
  in.html: <table><tr><td rowspan=2>a<td rowspan=2>b<tr><tr><td>c<td>d</table>
run: htmltable2tsv in.html
stdout: |
  a	b
  a	b
  c	d
