why: Text that only overflows its cell in a sheet saved by Excel is not repeated into the empty cells beside it
files:
  p.html: |-
    <table><tr><td>Item<td>Note<td>Sum<tr><td colspan=2 style='mso-ignore:colspan'>Paper for the printers<td>14</table>
run: htmltable2tsv p.html
stdout: |
  Item	Note	Sum
  Paper for the printers		14
