why: Only the occurrence in the text is reported, not those in a tag or comment.
files:
  doc.html: |
    <p
      class="wrng"
      id="tpyo">A wrng turn.</p>
    <!-- wrng
      tpyo -->
    <p>One tpyo.</p>
run: spellines -d en_US doc.html
stdout: |
  doc.html:3:15: wrng
  doc.html:6:8: tpyo
status: 1
