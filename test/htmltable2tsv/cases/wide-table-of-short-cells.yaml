why: A table of 1,500 columns and under 2 MB of text is printed
run: |-
  awk 'BEGIN{print "<table>"; for(r=0;r<1200;r++){printf "<tr>"; for(c=0;c<1500;c++) printf "<td>1"; print ""}}' > p.html; htmltable2tsv -t 1 p.html | wc -l
stdout: |
  1200
