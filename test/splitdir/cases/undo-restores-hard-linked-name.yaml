why: A name that a run with --manifest removed comes back with --undo, also where it was a hard link.
files:
  d0/a: |
    x
run: |-
  mkdir d1; ln d0/a d1/a; splitdir --manifest m --into o d0 >/dev/null 2>&1; splitdir --manifest m --rename-clashes --into o d1 >/dev/null 2>&1; splitdir --undo m >/dev/null 2>&1; find d0 d1 -type f | sort
stdout: |
  d0/a
  d1/a
