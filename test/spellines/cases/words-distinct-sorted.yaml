why: --words merges all files.
files:
  a.txt: |
    wrng tpyo wrng
  b.txt: |
    mistaek tpyo
run: spellines -d en_US --words a.txt b.txt
stdout: |
  mistaek
  tpyo
  wrng
status: 1
