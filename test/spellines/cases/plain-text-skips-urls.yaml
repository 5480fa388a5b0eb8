why: Plain text skips addresses and is not read as nroff, the default of aspell pipe.
files:
  a.txt: |
    See https://example.com/wrng/page for detials.
    .Teh dot starts this line.
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:39: detials
  a.txt:2:2: Teh
status: 1
