why: Go's JSON, which Docker's logs use, writes > and < as \u003e and \u003c, also inside a sequence
files:
  in: |
    {"log":"\u001b[?1l\u001b\u003edone\r\n"}
run: |-
  ansistrip --unescape in
stdout: |
  {"log":"done\r\n"}
