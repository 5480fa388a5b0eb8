why: A dropped row leaves no blank record.
files:
  p.html: <table><tr><th>k<th>v<tr><td>a<td>1<tr class=sum><td>all<td>1</table>
run: htmltable2tsv --drop tr.sum p.html
stdout: |
  k	v
  a	1
