why: --render shows the line-drawing set as lines, as --screen does, not as letters.
files:
  in: "\e(0lqqk\e(B\r\n\e(0x\e(Bhi\e(0x\e(B\r\n\e(0mqqj\e(B\r\n"
run: ansistrip -r in
stdout: |
  ┌──┐
  │hi│
  └──┘
