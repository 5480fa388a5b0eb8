why: A first row with a cell that spans down and a cell that spans across is a header of two rows, also in td cells and without --tidy.
files:
  p.html: <table><tr><td rowspan="2">Sector</td><td colspan="2">Income</td></tr><tr><td>amount</td><td>growth</td></tr><tr><td>Mining</td><td>843.7</td><td>-0.3</td></tr></table>
run: |-
  htmltable2tsv -f jsonl p.html
stdout: |
  {"Sector":"Mining","Income amount":"843.7","Income growth":"-0.3"}
