why: After SIGKILL, the same list and manifest finish the job without errors about files that have moved.
files:
  s/a: a
  s/b: b
run: |-
  printf '%s\0' s/* > l; mkfifo f; splitdir -0 --manifest m --into o <f >/dev/null 2>&1 & p=$!; exec 3>f; printf 's/a\0' >&3; for i in $(seq 1500); do [ ! -e s/a ] && break; sleep .02; done; kill -KILL $p; wait $p 2>/dev/null; exec 3>&-; splitdir -0 --manifest m --into o <l 2>&1; echo $?
stdout: |
  o/dir_0001	1
  0
