why: a break is written as \n and a backslash doubled
files:
  in.html: <table><tr><td>a<br>b</td><td>c\d</td></tr></table>
run: htmltable2tsv --keep-newlines in.html
stdout: |
  a\nb	c\\d
