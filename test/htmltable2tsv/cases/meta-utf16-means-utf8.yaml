why: a readable meta that claims UTF-16 means UTF-8
files:
  in.html: <meta charset=utf-16><table><tr><td>é</td><td>€</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  é	€
