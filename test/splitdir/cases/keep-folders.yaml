why: --keep-folders puts each folder of DIR whole into one directory.
files:
  s/x/1: ""
  s/x/2: ""
  s/y/1: ""
  s/y/2: ""
  s/z/1: ""
run: splitdir -r --keep-folders -n 3 --into o s
stdout: |
  o/dir_0001	2
  o/dir_0002	3
