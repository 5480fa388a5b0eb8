why: a spanning title and an empty row give no names
files:
  in.html: <table><tr><td colspan=2>Stock report<tr><td><td><tr><td>part<td>qty<tr><td>cog<td>4</table>
run: htmltable2tsv -f jsonl in.html
stdout: |
  {"part":"cog","qty":"4"}
