why: Straight and curly contractions pass; a wrong one is printed as written.
files:
  a.txt: |
    It doesn't rain and it doesn’t snow.
    It dosn’t hail, ‘hardley’ ever.
    It dosn't matter.
run: spellines -d en_US a.txt
stdout: |
  a.txt:2:4: dosn’t
  a.txt:2:18: hardley
  a.txt:3:4: dosn't
status: 1
