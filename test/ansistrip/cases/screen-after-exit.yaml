why: the frame just before the program left
files:
  in.log: "\e[?1049h\e[Hcpu 9%\r\nmem 4%\e[?1049l"
run: ansistrip --screen 20x2 in.log
stdout: |
  cpu 9%
  mem 4%
