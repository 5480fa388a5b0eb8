why: a file over the limit gets a directory of its own
run: |-
  mkdir d; for p in a:60 b:40 c:500 e:1; do head -c ${p#*:} /dev/zero > d/${p%:*}; done; splitdir --max-size 100 d
stdout: |
  d/dir_0001	2
  d/dir_0002	1
  d/dir_0003	1
