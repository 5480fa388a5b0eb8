why: the first thead is shown on top
files:
  in.html: <table><tbody><tr><td>a</td><td>1</td></tr></tbody><thead><tr><th>k</th><th>v</th></tr></thead></table>
run: htmltable2tsv in.html
stdout: |
  k	v
  a	1
