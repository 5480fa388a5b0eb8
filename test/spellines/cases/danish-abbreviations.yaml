why: An abbreviation that the dictionary holds with its full stop is accepted.
files:
  a.txt: |
    Bøger osv. er inkl. moms, dvs. en fejll
run: spellines -d da a.txt
stdout: |
  a.txt:1:35: fejll
status: 1
