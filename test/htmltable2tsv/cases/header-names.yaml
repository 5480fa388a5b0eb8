why: levels are joined, empty names numbered and repeats suffixed
files:
  in.html: |-
    <table><thead><tr><th rowspan=2><th colspan=2>Price<th rowspan=2>n<th rowspan=2>n<tr><th>low<th>high</thead><tr><td>x<td>1<td>2<td>3<td>4</table>
run: htmltable2tsv -f jsonl in.html
stdout: |
  {"1":"x","Price low":"1","Price high":"2","n":"3","n_2":"4"}
