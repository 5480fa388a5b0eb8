why: the embedded dictionary reads Markdown too
files:
  doc.md: |
    A `tpyo` wrng turn.
run: spellines --engine builtin doc.md
stdout: |
  doc.md:1:10: wrng
status: 1
