why: a new file never replaces an old one of its name
run: |-
  mkdir -p d/dir_0001; echo old > d/dir_0001/a; echo new > d/a; touch d/b; splitdir d; echo $?; cat d/dir_0001/a d/a
stdout: |
  d/dir_0001	1
  2
  old
  new
