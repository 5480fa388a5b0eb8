why: optional end tags
files:
  in.html: |-
    <table><caption>not a row<colgroup><col><col><thead><tr><th>k<th>v<tbody><tr><td>a<td><p>1<tr><th>b<td>2<tfoot><tr><td>c<td>3</table>
run: htmltable2tsv in.html
stdout: |
  k	v
  a	1
  b	2
  c	3
