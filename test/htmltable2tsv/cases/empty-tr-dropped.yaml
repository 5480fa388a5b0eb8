why: a row that covers no slot prints nothing
files:
  in.html: <table><tr><td>a<td>b<tr></tr><tr><td>c<td>d</table>
run: htmltable2tsv in.html
stdout: |
  a	b
  c	d
