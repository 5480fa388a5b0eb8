why: text between cells leaves the table
files:
  in.html: <table>x<tr>y<td>a</td><b>z</b><td>b</td></tr><div hidden><tr><td>c</td><td>d</td></tr></div></table>
run: htmltable2tsv in.html
stdout: |
  a	b
  c	d
