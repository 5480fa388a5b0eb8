why: With --keep-together a sidecar does not leave a picture that stays, to lie beside another picture.
files:
  p/dir_0001/IMG_1.jpg: |
    A
  p/IMG_1.jpg: |
    B
  p/IMG_1.xmp: |
    for B
run: splitdir --keep-together p >/dev/null 2>&1; for s in $(find . -name "*.xmp"); do cat "${s%.xmp}.jpg"; done
stdout: |
  B
