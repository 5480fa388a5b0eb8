why: words either side of a line break stay apart
files:
  in.html: <table><tr><td>north<br>gate</td><td>a<br/><br />b</td><td>c</br>d</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  north gate	a b	c d
