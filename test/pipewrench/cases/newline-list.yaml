why: --files-from reads one name a line, with CR LF, a byte-order mark and blank lines.
files:
  "a b.log": "\e[1mone\e[m\n"
  c.log: |
    two
run: printf '\357\273\277a b.log\r\n\r\nc.log' | ansistrip --files-from -
stdout: |
  one
  two
