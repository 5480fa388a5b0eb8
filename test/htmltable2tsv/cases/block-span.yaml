why: colspan and rowspan on one cell
files:
  in.html: |-
    <table><tr><td rowspan=2 colspan=2>A</td><td>b</td></tr><tr><td>c</td></tr><tr><td>d</td><td colspan=2>E</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  A	A	b
  A	A	c
  d	E	E
