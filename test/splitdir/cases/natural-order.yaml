why: 2 comes before 10
run: mkdir d; (cd d; touch p1 p2 p10); splitdir -n 2 --sort natural d >/dev/null; find d ! -type d | LC_ALL=C sort
stdout: |
  d/dir_0001/p1
  d/dir_0001/p2
  d/dir_0002/p10
