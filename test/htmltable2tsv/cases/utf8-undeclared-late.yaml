why: the first non-ASCII byte comes after 4 KB
run: |
  printf '<!--%4200s--><table><tr><td>9,00 €</td><td>größe</td></tr></table>' x > in.html
  htmltable2tsv in.html
stdout: |
  9,00 €	größe
