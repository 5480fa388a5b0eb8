why: A new version that is saved under the old name while the file moves is not deleted.
files:
  s/doc: |
    old
  new: |
    new
run: |-
  printf 's/doc\0' | strace -o /dev/null -e inject=link,linkat,renameat2:delay_exit=500000 splitdir -0 --into o >/dev/null 2>&1 & for i in $(seq 1500); do [ -e o/dir_0001/doc ] && break; sleep .02; done; mv new s/doc; wait; grep -rhx new s o
stdout: |
  new
