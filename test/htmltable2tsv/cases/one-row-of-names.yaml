why: --names prints one row of column names in place of the title and the header's rows.
files:
  p.html: <table><tr><th colspan=3>Harvest<tr><th rowspan=2>Farm<th colspan=2>Tonnes<tr><th>wheat<th>oats<tr><td>Mill End<td>40<td>12</table>
run: |-
  htmltable2tsv --names p.html
stdout: |
  Farm	Tonnes wheat	Tonnes oats
  Mill End	40	12
