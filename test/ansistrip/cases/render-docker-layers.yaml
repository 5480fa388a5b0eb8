why: up, redraw and down for each layer
files:
  in.log: "\
    a1: Waiting\r\n\
    b2: Waiting\r\n\
    c3: Waiting\r\n\
    \e[3A\e[2K\ra1: Loading 40%\r\e[3B\e[1A\e[2K\rc3: Done\r\e[1B\e[2A\e[2K\rb2: Loading 9%\r\e[2B\e[3A\e[2K\ra1: Done\r\e[3\
    B\e[2A\e[2K\rb2: Done\r\e[2Bpulled\r\n"
run: ansistrip --render in.log
stdout: |
  a1: Done
  b2: Done
  c3: Done
  pulled
