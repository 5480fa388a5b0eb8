why: The indented body of an admonition is prose.
files:
  a.md: |
    !!! note

        Do not forgett this.
run: spellines a.md
stdout: |
  a.md:3:12: forgett
status: 1
