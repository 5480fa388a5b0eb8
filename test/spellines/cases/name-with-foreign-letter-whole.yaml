why: A word with a Latin letter that the dictionary lacks is reported whole.
files:
  a.md: |
    We met in Wrocław.
run: spellines a.md
stdout: |
  a.md:1:11: Wrocław
status: 1
