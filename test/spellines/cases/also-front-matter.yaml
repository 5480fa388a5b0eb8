why: --also front-matter checks the title and description, not keys or other values.
files:
  a.md: |
    ---
    title: A titel
    slug: frobx
    linkx: zorpx
    ---
    Fine.
run: spellines --also front-matter a.md
stdout: |
  a.md:2:10: titel
status: 1
