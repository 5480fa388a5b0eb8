why: A gzip file that is cut short is an error.
run: seq 200000 | gzip | head -c 100000 >a.gz; ansistrip a.gz >/dev/null 2>&1; echo $?
stdout: |
  2
