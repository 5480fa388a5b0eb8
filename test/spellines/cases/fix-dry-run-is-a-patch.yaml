why: --fix --dry-run changes nothing, and prints a patch that applies.
files:
  a.txt: |
    A seperate room.
run: spellines --typos --fix --dry-run a.txt >p 2>/dev/null; cat a.txt; patch -sp1 <p; cat a.txt
stdout: |
  A seperate room.
  A separate room.
