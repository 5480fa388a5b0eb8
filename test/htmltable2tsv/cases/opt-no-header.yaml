why: thead, else leading all-th rows, else the first row
files:
  in.html: |-
    <table><thead><tr><td>h</td><td>h</td></tr><tr><td>h</td><td>h</td></tr></thead><tr><td>a</td><td>1</td></tr></table><table><tr><th>h</th><th>h</th></tr><tr><th>h</th><th>h</th></tr><tr><th>b</th><td>2</td></tr></table><table><tr><td>h</td><td>h</td></tr><tr><td>c</td><td>3</td></tr></table>
run: htmltable2tsv --no-header in.html
stdout: |
  a	1

  b	2

  c	3
