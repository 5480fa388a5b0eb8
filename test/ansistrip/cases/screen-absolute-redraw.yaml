why: a top-like program repaints single cells
files:
  in.log: "\e[H\e[2Jload 0.10\e[3;1HPID CMD\e[4;1H  7 idle\e[1;6H0.95\e[4;5Hmake\e[K"
run: ansistrip --screen 20x4 in.log
stdout: |
  load 0.95

  PID CMD
    7 make
