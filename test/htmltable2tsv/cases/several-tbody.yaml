why: every tbody is read
files:
  in.html: |-
    <table><thead><tr><th>k</th><th>v</th></tr></thead><tbody><tr><td>a</td><td>1</td></tr></tbody><tbody><tr><td>b</td><td>2</td></tr></tbody></table>
run: htmltable2tsv in.html
stdout: |
  k	v
  a	1
  b	2
