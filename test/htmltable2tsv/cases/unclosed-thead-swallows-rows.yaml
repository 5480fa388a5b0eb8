why: When the thead is never closed, the rows of td cells after its th row are still the data.
files:
  p.html: <table><thead><tr><th>Part</th><th>Count</th></tr><tr><td>bolt</td><td>4</td></tr><tr><td>nut</td><td>9</td></tr></table>
run: |-
  htmltable2tsv -f jsonl p.html
stdout: |
  {"Part":"bolt","Count":"4"}
  {"Part":"nut","Count":"9"}
