why: Standard input is named - and its unterminated last line is checked.
files:
  a.txt: |-
    First line.
    The last wrod
run: spellines -d en_US < a.txt
stdout: |
  -:2:10: wrod
status: 1
