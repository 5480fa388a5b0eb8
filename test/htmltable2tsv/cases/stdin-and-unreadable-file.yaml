why: a missing file is reported, standard input is still read
files:
  in.html: <table><tr><td>a</td><td>b</td></tr></table>
run: htmltable2tsv missing.html - < in.html
stdout: |
  a	b
status: 2
