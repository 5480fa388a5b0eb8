why: a formula stays text in CSV, and numbers stay numbers
files:
  in.html: <table><tr><td>=1+1<td>-3.5<td>-</table>
run: htmltable2tsv -f csv in.html; htmltable2tsv -f csv --no-formula-guard in.html
stdout: |
  '=1+1,-3.5,-
  =1+1,-3.5,-
