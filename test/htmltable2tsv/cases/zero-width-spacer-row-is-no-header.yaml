why: A cell that holds only a zero-width space is empty
files:
  p.html: <table><tr><td>&#8203;<td>&#8203;<tr><td>Year<td>Sales<tr><td>2020<td>5</table>
run: htmltable2tsv -f jsonl p.html
stdout: |
  {"Year":"2020","Sales":"5"}
