why: Across devices, the line for a move is on the disk before the original is removed.
files:
  s/a: |
    a
run: |-
  X=$(mktemp -d /dev/shm/splitdir-case.XXXXXX); trap 'rm -rf "$X"' EXIT; strace -y -o trace -e trace=fsync,fdatasync,syncfs,unlink,unlinkat,openat splitdir --manifest moves --into $X s >/dev/null 2>&1; awk '/sync(fs)?\(.*moves>|moves.*O_D?SYNC/{ok=1} /^unlink.*("(.*\/)?s\/|\/s>)/{exit} END{print ok?"synced":"not synced"}' trace
stdout: |
  synced
