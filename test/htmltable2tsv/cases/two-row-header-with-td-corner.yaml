why: A header of two rows is whole even if its corner is not a th
files:
  p.html: |-
    <table><tr><td rowspan=2></td><th colspan=2 scope=colgroup>North<th colspan=2 scope=colgroup>South<tr><th scope=col>In<th scope=col>Out<th scope=col>In<th scope=col>Out<tr><th scope=row>Vans<td>5<td>3<td>10<td>8</table>
run: htmltable2tsv -f jsonl p.html
stdout: |
  {"1":"Vans","North In":"5","North Out":"3","South In":"10","South Out":"8"}
