why: sgr0 under xterm starts with ESC ( B
files:
  in.log: "\e[1m\e[32mready\e(B\e[m to go\n"
run: ansistrip in.log
stdout: |
  ready to go
