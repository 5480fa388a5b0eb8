why: a listed file that is gone is reported and the rest go on
run: touch a b; printf '%s\0' a gone b | splitdir -0 -n 2 --into d
stdout: |
  d/dir_0001	2
status: 2
