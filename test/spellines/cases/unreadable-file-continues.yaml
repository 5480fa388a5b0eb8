why: The other files are still checked and the status is 2.
files:
  a.txt: |
    A tpyo.
run: spellines -d en_US absent.txt a.txt
stdout: |
  a.txt:1:3: tpyo
status: 2
