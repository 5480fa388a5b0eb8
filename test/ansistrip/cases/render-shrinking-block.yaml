why: a live block is erased upward and replaced by a shorter one
files:
  in.log: "start\nrun a\nrun b\nrun c\n\e[2K\e[1A\e[2K\e[1A\e[2K\e[1A\e[2K\e[Gx\ny\n\e[2F\e[J3 passed\n"
run: ansistrip --render in.log
stdout: |
  start
  3 passed
