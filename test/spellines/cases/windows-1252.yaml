why: Byte 0x92 is an apostrophe, not a control character, and output is UTF-8.
files:
  a.txt: !bytes "It doesn\x92t cost \x805, r\xe9ally.\n"
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:21: réally
status: 1
