why: A first row that the markup shows to be data is not taken for the header
files:
  p.html: <table><thead><tr><th></th><th></th></tr></thead><tbody><tr><td>apples<td>3<tr><td>pears<td>5</tbody></table>
run: htmltable2tsv -f jsonl p.html
stdout: |
  {"1":"apples","2":"3"}
  {"1":"pears","2":"5"}
