why: sgr0 under screen ends with SI
files:
  in.log: "\e[1m\e[32mready\e[m\x0f to go\n"
run: ansistrip in.log
stdout: |
  ready to go
