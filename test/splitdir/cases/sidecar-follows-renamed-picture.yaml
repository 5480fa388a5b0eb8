why: With --keep-together a sidecar keeps the name of its own picture when that is renamed.
files:
  c/100/IMG_1.jpg: |
    A
  c/101/IMG_1.jpg: |
    B
  c/101/IMG_1.xmp: |
    for B
run: |-
  find c -type f -print0 | sort -z | splitdir -0 --keep-together --rename-clashes --into o >/dev/null 2>&1; for s in $(find . -name "*.xmp"); do cat "${s%.xmp}.jpg"; done
stdout: |
  B
