why: no leak from thead, and no invented rows at the end
files:
  in.html: |-
    <table><thead><tr><th rowspan=3>k</th><th>v</th></tr></thead><tbody><tr><td>a</td><td>1</td></tr><tr><td rowspan=9>b</td><td>2</td></tr></tbody></table>
run: htmltable2tsv in.html
stdout: |
  k	v
  a	1
  b	2
