why: Every paragraph of a footnote is checked.
files:
  a.md: |
    Text[^a].

    [^a]: The first part.

        A second paragraf here.
run: spellines a.md
stdout: |
  a.md:5:14: paragraf
status: 1
