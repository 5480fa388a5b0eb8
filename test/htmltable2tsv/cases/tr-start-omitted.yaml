why: cells with no tr start a row
files:
  in.html: <table><thead><th>k</th><th>v</th></thead><td>a</td><td>1</td></tr><td>b</td><td>2</td></table>
run: htmltable2tsv in.html
stdout: |
  k	v
  a	1
  b	2
