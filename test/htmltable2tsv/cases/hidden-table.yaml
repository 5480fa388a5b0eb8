why: a table in a hidden element prints nothing
files:
  in.html: <div hidden><table><tr><td>no</td><td>no</td></tr></table></div><table><tr><td>a</td><td>b</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b
