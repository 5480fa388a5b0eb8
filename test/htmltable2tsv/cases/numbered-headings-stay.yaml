why: Years and counting numbers above figures are a header. This holds today, and has to stay so.
files:
  p.html: <table><tr><td>Region<td>2022<td>2023<tr><td>North<td>1410<td>1520<tr><td>South<td>980<td>1015</table><table><tr><td><td>1<td>2<td>3<tr><td>Home<td>21<td>17<td>30<tr><td>Away<td>19<td>25<td>22</table>
run: |-
  htmltable2tsv --no-header p.html | grep -c .
stdout: |
  4
