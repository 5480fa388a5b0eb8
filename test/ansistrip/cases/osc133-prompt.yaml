why: shell-integration marks glued to output
files:
  in.log: "\e]7;file:///srv/a%20b\e\\\e]133;A\x07$ \e]133;B\x07echo 2\r\n\e]133;C\x072\r\n\e]133;D;0\x07"
run: ansistrip in.log
stdout: "$ echo 2\r\n2\r\n"
