why: both emulators hide all of it
files:
  in.log: "a\ePq\n#0;2;100;0;0\n#0~~~~-\n\e\\b\n"
run: ansistrip in.log
stdout: |
  ab
