why: Elements that a browser never shows give no text
files:
  p.html: |-
    <!doctype html><meta charset="utf-8"><table><tr><th>Order<th>Action<tr><td>17<div popover>Placed by phone</div><td>Remove<dialog><p>Are you sure?</p></dialog></table>
run: htmltable2tsv p.html
stdout: |
  Order	Action
  17	Remove
