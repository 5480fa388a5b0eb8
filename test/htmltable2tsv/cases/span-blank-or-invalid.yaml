why: blank, zero, negative and word values mean 1
files:
  in.html: |-
    <table><tr><td colspan="" rowspan="">a</td><td colspan=0>b</td><td colspan=-2 rowspan=-1>c</td><td colspan=two>d</td></tr><tr><td>1</td><td>2</td><td>3</td><td>4</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b	c	d
  1	2	3	4
