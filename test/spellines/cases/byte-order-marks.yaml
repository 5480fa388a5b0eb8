why: The mark is not a column, in UTF-8 or in either UTF-16.
files:
  a.txt: "\ufeffWrng start\n"
  b.txt: !bytes "\
    \xff\xfeW\x00r\x00n\x00g\x00 \x00=\xd8\x00\xde \x00t\x00p\x00y\x00o\x00\r\x00\n\
    \x00a\x00n\x00d\x00 \x00m\x00i\x00s\x00t\x00a\x00e\x00k\x00\r\x00\n\
    \x00"
  c.txt: !bytes "\xfe\xff\x00a\x00 \x00t\x00p\x00y\x00o\x00\n"
run: spellines -d en_US a.txt b.txt c.txt
stdout: |
  a.txt:1:1: Wrng
  b.txt:1:1: Wrng
  b.txt:1:8: tpyo
  b.txt:2:5: mistaek
  c.txt:1:3: tpyo
status: 1
