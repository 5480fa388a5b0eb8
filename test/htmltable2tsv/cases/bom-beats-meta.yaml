why: a byte-order mark outranks meta
files:
  in.html: "\ufeff<meta charset=windows-1252><table><tr><td>é</td><td>€</td></tr></table>"
run: htmltable2tsv in.html
stdout: |
  é	€
