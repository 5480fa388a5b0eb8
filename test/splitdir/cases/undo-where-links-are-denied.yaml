why: A split can be undone where link(2) answers EACCES and rename(2) works.
files:
  s/a: |
    a
run: |-
  splitdir --manifest m s >/dev/null 2>&1; strace -o /dev/null -e inject=link,linkat:error=EACCES splitdir --undo m >/dev/null 2>&1; find s -type f
stdout: |
  s/a
