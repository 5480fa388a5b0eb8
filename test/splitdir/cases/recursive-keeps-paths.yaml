why: -r takes the whole tree, and keeps each path below the directory.
files:
  s/x/cover.jpg: |-
    1
  s/x/t.mp3: |-
    2
  s/y/cover.jpg: |-
    3
run: splitdir -r -n 2 --into o s >/dev/null; find o -type f | sort
stdout: |
  o/dir_0001/x/cover.jpg
  o/dir_0001/x/t.mp3
  o/dir_0002/y/cover.jpg
