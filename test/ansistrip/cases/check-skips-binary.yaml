why: --check must not list a file that -i leaves alone as binary, or a check over a checkout can never pass
files:
  logo.png: !bytes "\x89PNG\x0d\n\x1a\n\x00\x00\x00\x0dIHDR\x00\x00\x00\x0e\x00\x00\x00\x07\x08\x00\x00\x00\x00\x1d,#\xc5\x00\x00\x00\x0cIDATx\x9cc`\xa0\x13\x00\x00\x00i\x00\x01\x11>\xed\xa7\x00\x00\x00\x00IEND\xaeB`\x82"
  notes.txt: |
    plain
run: |-
  ansistrip --check logo.png notes.txt 2>/dev/null
stdout: ""
