why: Legacy encodings follow the index tables of the Encoding standard
files:
  p.html: !bytes "<meta charset=\"macintosh\"><table><tr><td>Price<td>12 \xdb</table>"
run: htmltable2tsv p.html
stdout: |
  Price	12 €
