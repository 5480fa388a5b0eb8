why: digits before junk count
files:
  in.html: |-
    <table><tr><td colspan="2;">a</td><td colspan=" +2px">b</td><td rowspan="2.9">c</td></tr><tr><td>1</td><td>2</td><td>3</td><td>4</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	a	b	b	c
  1	2	3	4	c
