why: |-
  Lines added to a file after it was copied to another device, and before the original is removed, are not lost.
files:
  s/log: |
    one
run: |-
  X=$(mktemp -d /dev/shm/splitdir-case.XXXXXX); trap 'rm -rf "$X"' EXIT; mkdir -p $X/dir_0001; strace -o /dev/null -P $X/dir_0001 -e inject=fsync,fdatasync,syncfs:delay_exit=500000 splitdir --into $X s >/dev/null 2>&1 & for i in $(seq 1500); do [ -e $X/dir_0001/log ] && break; sleep .02; done; echo two >> s/log; wait; grep -rhx two s $X
stdout: |
  two
