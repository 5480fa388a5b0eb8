why: another separator
files:
  in.html: <table><tr><td>a</td><td>b</td></tr><tr><td>c</td><td></td></tr></table>
run: htmltable2tsv -d ';' in.html
stdout: |
  a;b
  c;
