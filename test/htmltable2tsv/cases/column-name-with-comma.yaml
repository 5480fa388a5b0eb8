why: A column whose name holds a comma can be chosen by that name
files:
  p.html: <table><tr><th>Item<th>June 30, 2024<tr><td>Cash<td>410</table>
run: htmltable2tsv -c 'June 30, 2024' p.html
stdout: |
  June 30, 2024
  410
