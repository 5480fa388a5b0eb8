why: Two-byte, three-byte and astral characters, combining marks and tabs count one each.
files:
  a.txt: |
    § wrng
    “€5” wrng
    😀😀 wrng
    		wrng
    é wrng
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:3: wrng
  a.txt:2:6: wrng
  a.txt:3:4: wrng
  a.txt:4:3: wrng
  a.txt:5:4: wrng
status: 1
