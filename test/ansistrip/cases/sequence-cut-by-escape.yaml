why: ESC ends a broken sequence and starts the next
files:
  in.log: "a\e[3\e[0mb\e\e[1mc\e]0;cut\e[32md\n"
run: ansistrip in.log
stdout: |
  abcd
