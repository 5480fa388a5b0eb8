why: leading zeros, decimal commas and NA stay as written
files:
  in.html: |-
    <table><tr><th>code</th><th>rate</th><th>note</th></tr><tr><td>007</td><td>53,2</td><td>NA</td></tr><tr><td>1e3</td><td>1,000.50</td><td>true</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  code	rate	note
  007	53,2	NA
  1e3	1,000.50	true
