why: --mode applies to standard input; the email filter skips quoted lines.
files:
  m.txt: |
    > the wrng quote
    My wrng answer.
run: spellines -d en_US --mode email < m.txt
stdout: |
  -:2:4: wrng
status: 1
