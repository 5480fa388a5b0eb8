why: frames collapse to the last
files:
  in.log: "get [#   ] 25%\rget [##  ] 50%\rget [####] 100%\r\ndone\r\n"
run: ansistrip --render in.log
stdout: |
  get [####] 100%
  done
