why: a picture and its sidecar share a directory
run: mkdir d; (cd d; touch a.jpg a.jpg.xmp b.jpg b.txt); splitdir -n 3 --keep-together d
stdout: |
  d/dir_0001	2
  d/dir_0002	2
