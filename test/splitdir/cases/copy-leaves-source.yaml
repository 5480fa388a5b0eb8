why: --copy leaves the source, and a second run copies nothing twice.
files:
  s/a: |-
    1
  s/b: |-
    2
  s/c: |-
    3
run: splitdir -n 2 --copy --into o s; splitdir -n 2 --copy --into o s; find s o -type f | sort
stdout: |
  o/dir_0001	2
  o/dir_0002	1
  o/dir_0001/a
  o/dir_0001/b
  o/dir_0002/c
  s/a
  s/b
  s/c
