why: spaces written to wipe an old frame are not printed
files:
  in.log: "fetching index\rready         \nlast"
run: ansistrip -r in.log
stdout: |
  ready
  last
