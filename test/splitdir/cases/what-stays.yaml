why: subdirectories and dot files stay; links move as links
run: |-
  mkdir d; (cd d; touch a .hid); mkdir d/sub; touch d/sub/x; ln -s sub d/link; ln -s nowhere d/dangling; splitdir d; find d ! -type d | LC_ALL=C sort; readlink d/dir_0001/link
stdout: |
  d/dir_0001	3
  d/.hid
  d/dir_0001/a
  d/dir_0001/dangling
  d/dir_0001/link
  d/sub/x
  sub
