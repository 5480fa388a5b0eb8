why: colon sub-parameters
files:
  in.log: "\e[4:3mcurly\e[4:0m \e[38:2::10:20:30mrgb\e[58:5:9m line\e[m\n"
run: ansistrip in.log
stdout: |
  curly rgb line
