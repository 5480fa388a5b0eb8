why: --list gives the number of a long table inside a layout table
run: |-
  awk 'BEGIN{print "<table><tr><td><table>"; for(r=0;r<100000;r++){printf "<tr>"; for(c=0;c<12;c++) printf "<td>1234"; print ""}}' > p.html; htmltable2tsv --list p.html | cut -f 1-3
stdout: |
  1	1	1
  2	100000	12
