why: only the first slot holds the value
files:
  in.html: <table><tr><td rowspan=2 colspan=2>A</td><td>b</td></tr><tr><td>c</td></tr></table>
run: htmltable2tsv --spans blank in.html
stdout: |
  A		b
  		c
