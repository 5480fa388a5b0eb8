why: 16, 256 and 24-bit colour and the empty reset
files:
  in.log: "\e[1;31mred\e[0m \e[38;5;208mamber\e[m \e[48;2;1;2;3mdark\e[;m\n"
run: ansistrip in.log
stdout: |
  red amber dark
