why: a DCS image on one line
files:
  in.log: "a\eP0;1;0q\"1;1;4;6#0;2;100;0;0#0!4~$-\e\\b\n"
run: ansistrip in.log
stdout: |
  ab
