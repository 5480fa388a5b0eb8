why: After EIO from syncing the directory, running again leaves each file exactly once.
files:
  s/a: |
    a
  s/b: |
    b
run: |-
  X=$(mktemp -d /dev/shm/splitdir-case.XXXXXX); trap 'rm -rf "$X"' EXIT; mkdir $X/dir_0001; strace -o /dev/null -P $X/dir_0001 -e inject=fsync,fdatasync,syncfs:error=EIO:when=1 splitdir -n 1 --into $X s >/dev/null 2>&1; splitdir -n 1 --into $X s >/dev/null 2>&1; cat $(find s $X -type f) | sort
stdout: |
  a
  b
