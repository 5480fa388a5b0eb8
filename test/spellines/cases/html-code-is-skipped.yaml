why: code and pre are not prose
files:
  doc.html: |
    <p><code>tpyo</code> wrng</p><pre>tpyo</pre>
run: spellines doc.html
stdout: |
  doc.html:1:22: wrng
status: 1
