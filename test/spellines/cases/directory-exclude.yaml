why: --exclude leaves out what matches.
files:
  d/a.md: |
    wrng
  d/CHANGES.md: |
    wrng
  d/old/b.md: |
    wrng
run: spellines --exclude '**/CHANGES.md' --exclude 'd/old/**' d
stdout: |
  d/a.md:1:1: wrng
status: 1
