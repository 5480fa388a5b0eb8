why: A script that names a cell of the first row keeps working, whatever the guess would be. This holds today.
files:
  p.html: <table><tr><td>0.5<td>2.25<tr><td>0.7<td>3.50<tr><td>0.9<td>4.75</table>
run: |-
  htmltable2tsv --no-header -c 2.25 p.html
stdout: |
  3.50
  4.75
