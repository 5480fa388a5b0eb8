why: A < in a script makes aspell skip the rest of the file.
files:
  doc.html: |
    <script>if (a < b) go()</script>
    <p>A tpyo.</p>
run: spellines -d en_US doc.html
stdout: |
  doc.html:2:6: tpyo
status: 1
