why: --typos needs no aspell, and says nothing about it.
files:
  a.txt: |
    It is definately so.
run: mkdir b; ln -s "$(command -v node)" "$(command -v spellines)" b; PATH=$PWD/b spellines --typos a.txt 2>&1
stdout: |
  a.txt:1:7: definately -> definitely
status: 1
