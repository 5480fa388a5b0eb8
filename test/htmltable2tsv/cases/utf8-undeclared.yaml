why: valid UTF-8 needs no declaration
files:
  in.html: <table><tr><td>9,00 €</td><td>größe</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  9,00 €	größe
