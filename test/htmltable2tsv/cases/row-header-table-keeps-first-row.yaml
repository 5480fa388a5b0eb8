why: A first row that the markup shows to be data is not taken for the header
files:
  p.html: <table><tr><th scope=row>Length<td>41 m<tr><th scope=row>Beam<td>9 m<tr><th scope=row>Crew<td>12</table>
run: htmltable2tsv --no-header p.html
stdout: |
  Length	41 m
  Beam	9 m
  Crew	12
