why: With no height known, going home in a long log overwrites none of its first lines.
run: |-
  { seq 500; printf '\033[Hbooting\n'; } | ansistrip -r | sed -n '1p;/booting/p'
stdout: |
  1
  booting
