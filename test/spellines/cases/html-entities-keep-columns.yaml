why: Columns count entities as written; alt text is checked, styles are not.
files:
  doc.html: |
    <style>p { colr: red }</style>
    <p>Salt &amp; pepper&nbsp;&#169; wrng</p>
    <img src="pixx.png" alt="A pictrue">
run: spellines -d en_US doc.html
stdout: |
  doc.html:2:34: wrng
  doc.html:3:28: pictrue
status: 1
