why: --by hash uses the first two hex digits of the SHA-256 of the name, so that a program can find the file.
files:
  "s/a b.jpg": |
    body
  s/c: ""
run: splitdir --by hash s >/dev/null; cat "s/$(printf %s "a b.jpg" | sha256sum | cut -c1-2)/a b.jpg"
stdout: |
  body
