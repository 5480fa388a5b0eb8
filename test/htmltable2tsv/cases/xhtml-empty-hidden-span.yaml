why: In an XHTML document a self-closed element is empty, and swallows nothing after it
files:
  p.xhtml: |
    <?xml version="1.0" encoding="UTF-8"?>
    <html xmlns="http://www.w3.org/1999/xhtml"><head><title>Accounts</title></head><body><table><tbody><tr><th>Item</th><th>Sum</th></tr><tr><td>Cash</td><td><span style="display:none"/>410</td></tr></tbody></table></body></html>
run: htmltable2tsv p.xhtml
stdout: |
  Item	Sum
  Cash	410
