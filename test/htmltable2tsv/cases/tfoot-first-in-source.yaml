why: |-
  HTML 4 order: tfoot before tbody
files:
  in.html: |-
    <table><thead><tr><th>k</th><th>v</th></tr></thead><tfoot><tr><td>sum</td><td>3</td></tr></tfoot><tbody><tr><td>a</td><td>1</td></tr><tr><td>b</td><td>2</td></tr></tbody></table>
run: htmltable2tsv in.html
stdout: |
  k	v
  a	1
  b	2
  sum	3
