why: a carried cell keeps its column when the row before it is short
files:
  in.html: |-
    <table><tr><td>a</td><td>b</td><td rowspan=3>C</td></tr><tr><td>d</td></tr><tr><td>e</td><td>f</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b	C
  d		C
  e	f	C
