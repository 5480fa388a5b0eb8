why: --height says where the screen starts once it has scrolled.
run: |-
  { seq 6; printf 'x\033[3;1Hlast\n'; } | ansistrip -r --height 3
stdout: |
  1
  2
  3
  4
  5
  6
  last
