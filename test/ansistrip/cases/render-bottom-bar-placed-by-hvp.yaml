why: |-
  A progress bar that HVP puts on the bottom row, and that is erased at the end, leaves nothing in the log lines.
files:
  in: "\
    Reading lists\r\n\
    \r\n\
    \e7\e[0;23r\e8\e[1A\e7\e[24;0fProgress: [  0%] [.........................] \e8Unpacking one ...\r\n\
    \e7\e[24;0fProgress: [ 40%] [##########...............] \e8Unpacking two ...\r\n\
    \e7\e[24;0fProgress: [ 80%] [####################.....] \e8Setting up ...\r\n\
    \e7\e[0;24r\e8\e[1A\e[B\e[J$ exit\r\n"
run: ansistrip -r in
stdout: |
  Reading lists
  Unpacking one ...
  Unpacking two ...
  Setting up ...
  $ exit
