why: --render leaves out the concealed notes of a Jenkins log.
files:
  in: "Started by \e[8mha:////4AbCdEf+/9==\e[0mtimer\n"
run: ansistrip -r in
stdout: |
  Started by timer
