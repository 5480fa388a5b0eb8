why: where spans collide the earlier cell keeps the slot
files:
  in.html: |-
    <table><tr><td>a</td><td rowspan=3>B</td><td>c</td><td>d</td></tr><tr><td colspan=3>E</td><td>f</td></tr><tr><td>g</td><td>h</td><td>i</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	B	c	d
  E	B	E	f
  g	B	h	i
