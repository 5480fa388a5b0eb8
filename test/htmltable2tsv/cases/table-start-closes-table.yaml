why: a table outside any cell ends the open one
files:
  in.html: |-
    <table><tr><td>a</td><td>b</td></tr><table><tr><td>c</td><td>d</td></tr></table><tr><td>no</td><td>no</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b

  c	d
