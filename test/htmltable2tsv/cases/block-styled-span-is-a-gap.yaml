why: An inline element with an inline display:block parts the text around it
files:
  p.html: |-
    <!doctype html><meta charset="utf-8"><table><tr><th>Shop<th>Prices<tr><td>East<td><span style="display:block">12</span><span style="display:block">34</span></table>
run: htmltable2tsv p.html
stdout: |
  Shop	Prices
  East	12 34
