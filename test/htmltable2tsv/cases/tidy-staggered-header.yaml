why: Headings broken over several td rows and aligned at the bottom are one header, though the top row has a single word.
files:
  p.html: <table><tr><td></td><td></td><td></td><td>Average</td></tr><tr><td></td><td>Gross</td><td>Net</td><td>life</td></tr><tr><td></td><td>value</td><td>value</td><td>(years)</td></tr><tr><td>Licences</td><td>6,300</td><td>5,600</td><td>10</td></tr><tr><td>Brands</td><td>5,000</td><td>4,400</td><td>12</td></tr></table>
run: |-
  htmltable2tsv --tidy --no-header p.html
stdout: |
  Licences	6,300	5,600	10
  Brands	5,000	4,400	12
