why: a series made by a shell loop keeps its width
run: mkdir d; (cd d; touch n); mkdir d/dir_001 d/dir_007; touch d/dir_007/{p,q}; splitdir -n 2 d
stdout: |
  d/dir_008	1
