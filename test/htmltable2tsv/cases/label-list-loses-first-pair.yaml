why: Labels that end in a colon are keys, even in td cells, so no pair is a header.
files:
  p.html: <table><tr><td>Colour:</td><td>green</td></tr><tr><td>Origin:</td><td>Chile</td></tr><tr><td>Stock:</td><td>plenty</td></tr></table>
run: |-
  htmltable2tsv --no-header p.html
stdout: |
  Colour:	green
  Origin:	Chile
  Stock:	plenty
