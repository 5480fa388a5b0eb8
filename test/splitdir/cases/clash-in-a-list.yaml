why: two listed files with one name both survive
run: |-
  mkdir p q; echo 1 > p/x; echo 2 > q/x; printf '%s\0' p/x q/x | splitdir -0 --into d; echo $?; cat d/dir_0001/x q/x
stdout: |
  d/dir_0001	1
  2
  1
  2
