why: Every move made by runs that append to one manifest at the same time can be undone.
run: |-
  for c in 1 2 3 4 5 6 7 8; do mkdir c$c; (cd c$c; seq 200 | xargs touch); done; for k in 1; do ls -d c? | xargs -P8 -n1 splitdir -n 100 --manifest m$k >/dev/null 2>&1; splitdir --undo m$k >/dev/null 2>&1; done; find c? -mindepth 2 -type f | wc -l
stdout: |
  0
