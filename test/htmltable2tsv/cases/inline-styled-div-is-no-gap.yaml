why: A block element with an inline display:inline does not part the text around it
files:
  p.html: |-
    <!doctype html><meta charset="utf-8"><table><tr><th>Item<th>Sum<tr><td>Loss<td>(<div style="display:inline;">1,4</div><div style="display:inline;">82</div>)</table>
run: htmltable2tsv p.html
stdout: |
  Item	Sum
  Loss	(1,482)
