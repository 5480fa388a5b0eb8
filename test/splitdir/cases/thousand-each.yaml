why: 2,001 files make three directories, and a second run moves nothing
run: mkdir d; (cd d; touch f{0001..2001}); splitdir d; splitdir d; ls d; ls d/dir_0003
stdout: |
  d/dir_0001	1000
  d/dir_0002	1000
  d/dir_0003	1
  dir_0001
  dir_0002
  dir_0003
  f2001
