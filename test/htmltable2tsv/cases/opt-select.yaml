why: the table itself or an ancestor matches
files:
  in.html: |-
    <table></table><div id=main><table><tr><th>k</th><th>v</th></tr><tr><td>a</td><td>1</td></tr></table></div><table class=stock><caption>Spare parts</caption><tr><th>part</th><th>qty</th><th>bin</th></tr><tr><td>cog</td><td>4</td><td>x</td></tr></table><table><tr><td>p</td><td>q</td></tr><tr><td>Spare</td><td>s</td></tr></table>
run: htmltable2tsv -s '#main, table.stock' in.html
stdout: |
  k	v
  a	1

  part	qty	bin
  cog	4	x
