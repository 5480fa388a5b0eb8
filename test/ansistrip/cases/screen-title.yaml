why: ESC k must not glue the command name to its output
files:
  in.log: "\ekdate\e\\Monday\n"
run: ansistrip in.log
stdout: |
  Monday
