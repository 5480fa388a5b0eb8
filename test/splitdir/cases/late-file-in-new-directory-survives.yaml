why: A file that another program puts in a directory this run made is not overwritten.
files:
  s/a: |
    a
  s/b: |
    b
  s/c: |
    c
run: |-
  strace -o /dev/null -e inject=rename,renameat,renameat2,link,linkat:delay_exit=500000:when=1 splitdir s >/dev/null 2>&1 & for i in $(seq 1500); do [ -e s/dir_0001/a ] && break; sleep .02; done; (set -C; echo theirs > s/dir_0001/c) || echo theirs > s/late; wait; cat $(find s -type f) | sort
stdout: |
  a
  b
  c
  theirs
