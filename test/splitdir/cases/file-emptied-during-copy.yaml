why: The run ends when a file is emptied while it is copied to another device.
files:
  s/b: b
run: |-
  X=$(mktemp -d /dev/shm/splitdir-case.XXXXXX); trap 'rm -rf "$X"' EXIT; head -c 100000 /dev/zero > s/a.log; strace -o /dev/null --seccomp-bpf -f -e trace=fchmod -e inject=fchmod:delay_exit=500000:when=1 timeout -s KILL 12 splitdir --into $X s >/dev/null 2>&1 & for i in $(seq 1500); do { ls -A $X/dir_0001 2>/dev/null | grep -q .; } && break; sleep .02; done; truncate -s 0 s/a.log; wait $! 2>/dev/null; [ $? -le 2 ] && echo ended || echo hung
stdout: |
  ended
