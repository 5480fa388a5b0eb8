why: Words in scripts the dictionary lacks are skipped and do not shift columns.
files:
  a.txt: |
    привет wrng 日本語 mistaek αβγ
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:8: wrng
  a.txt:1:17: mistaek
status: 1
