why: quotes and backslashes pass untouched
files:
  in.html: |-
    <table><tr><td>"a" b</td><td>C:\new\tmp</td><td><pre>x	y
    z</pre></td></tr></table>
run: htmltable2tsv in.html
stdout: |
  "a" b	C:\new\tmp	x y z
