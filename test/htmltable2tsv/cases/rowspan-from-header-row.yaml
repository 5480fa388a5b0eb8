why: a th rowspan reaches into data rows of the same group
files:
  in.html: |-
    <table><tr><th rowspan=2>limit</th><th>low</th><th>high</th></tr><tr><td>5</td><td>9</td></tr><tr><td>fee</td><td>1</td><td>2</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  limit	low	high
  limit	5	9
  fee	1	2
