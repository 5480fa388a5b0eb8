why: A section heading right under the header is not part of the column names
files:
  p.html: |-
    <table><tr><th>Country<th>Capital<tr><th colspan=2>Europe<tr><td>Norway<td>Oslo<tr><th colspan=2>Asia<tr><td>Nepal<td>Kathmandu</table>
run: htmltable2tsv -f jsonl p.html | tail -n 1
stdout: |
  {"Country":"Nepal","Capital":"Kathmandu"}
