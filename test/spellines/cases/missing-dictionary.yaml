why: aspell exits 1 here, which must not look like misspellings found.
files:
  a.txt: |
    All fine.
run: spellines -d en_US -d xx_XX a.txt
stdout: ""
status: 2
