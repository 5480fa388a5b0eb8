why: The extension before .gz picks the mode.
run: echo 'A wrng `tpyo`.' | gzip >a.md.gz; spellines a.md.gz
stdout: |
  a.md.gz:1:3: wrng
status: 1
