why: aspell is silent about a missing list; that must be an error.
files:
  a.txt: |
    All fine.
run: spellines -d en_US -p absent.pws a.txt
stdout: ""
status: 2
