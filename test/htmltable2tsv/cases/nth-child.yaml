why: Selectors take :nth-child and :first-child.
files:
  p.html: <body><div><table><tr><td>one</table></div><div><table><tr><td><b>x</b><b>two</b></table></div>
run: htmltable2tsv -s 'div:nth-child(2)' --drop 'b:first-child' p.html
stdout: |
  two
