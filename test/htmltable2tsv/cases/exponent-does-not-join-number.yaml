why: Raised digits do not join the digits before them into another number
files:
  p.html: <table><tr><th>Prefix<th>Factor<tr><td>mega<td>10<sup>6</sup></table>
run: htmltable2tsv --no-header -c 2 p.html
stdout: |
  10^6
