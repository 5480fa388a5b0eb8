why: In CSV a negative amount is a number, and stays as written
files:
  p.html: <meta charset=utf-8><table><tr><th>A<th>B<th>C<tr><td>-$45.10<td>-£3.00<td>-12.50 €</table>
run: htmltable2tsv -f csv p.html
stdout: |
  A,B,C
  -$45.10,-£3.00,-12.50 €
