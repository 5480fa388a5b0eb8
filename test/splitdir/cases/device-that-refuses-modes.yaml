why: Files move to a drive that lets the user write but not set modes.
files:
  s/a: |
    body
run: |-
  X=$(mktemp -d /dev/shm/splitdir-case.XXXXXX); trap 'rm -rf "$X"' EXIT; strace -o /dev/null -f -e inject=fchmod,chmod,fchmodat:error=EPERM splitdir --into $X s >/dev/null 2>&1; ls s | wc -l; cat $X/dir_0001/a
stdout: |
  0
  body
