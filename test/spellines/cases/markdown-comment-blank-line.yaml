why: A comment holding a blank line makes aspell skip the rest of the file.
files:
  doc.md: |
    <!-- first note

    second note -->

    A tpyo.
run: spellines -d en_US doc.md
stdout: |
  doc.md:5:3: tpyo
status: 1
