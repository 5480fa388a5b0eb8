why: equal tables are not merged
files:
  in.html: <table><tr><td>a</td><td>b</td></tr></table><table><tr><td>a</td><td>b</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b

  a	b
