why: UTF-8 forms of CSI, OSC and ST
files:
  in.log: "\x9b31mred\x9b0m \x9d0;title\x9ctext\n"
run: ansistrip in.log
stdout: |
  red text
