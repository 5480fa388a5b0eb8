why: nested tables are numbered by start tag
files:
  in.html: |-
    <table><tr><td><table><tr><td>b</td><td>c</td></tr></table></td><td>a</td></tr></table><table><tr><td>d</td><td>e</td></tr></table>
run: htmltable2tsv -t 2-3 in.html
stdout: |
  b	c

  d	e
