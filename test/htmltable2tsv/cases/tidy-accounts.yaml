why: --tidy drops spacers, and joins signs and brackets to their numbers.
files:
  p.html: |-
    <table><tr><td><td><td><td><td><td><td><td><tr><td><td colspan=3>2023<td>&nbsp;<td colspan=3>2024<tr><td>Sales<td>$<td>1,200<td><td><td>$<td>1,350<td><tr><td>Loss<td colspan=2>(45<td>)<td><td colspan=2>12<td><tr><td colspan=8>&nbsp;<tr><td>Margin<td colspan=2>7<td>%<td><td colspan=2>9<td>%</table>
run: htmltable2tsv --tidy p.html
stdout: "\t2023\t2024\nSales\t$1,200\t$1,350\nLoss\t(45)\t12\nMargin\t7%\t9%\n"
