why: not even a directory is made
run: mkdir d; (cd d; touch a b); splitdir -n 1 --dry-run d; ls -A d
stdout: |
  d/a	d/dir_0001/a
  d/b	d/dir_0002/b
  a
  b
