why: The hole that copytruncate leaves in a log must not be written out as real blocks
run: |-
  truncate -s 64M f; printf '\033[31mred\033[0m\n' >>f; ansistrip -i f; tail -c 4 f; [ $(du -k f | cut -f1) -lt 8192 ] && echo sparse
stdout: |
  red
  sparse
