why: --tidy drops a header that the body repeats.
files:
  p.html: <table><thead><tr><th>Club<th>Won<tbody><tr><td>North<td>3<tr><th>Club<th>Won<tr><td>South<td>1</table>
run: htmltable2tsv --tidy -f jsonl p.html
stdout: |
  {"Club":"North","Won":"3"}
  {"Club":"South","Won":"1"}
