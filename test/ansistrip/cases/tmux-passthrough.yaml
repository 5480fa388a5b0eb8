why: doubled ESC, including a wrapped ST, does not end the wrapper
files:
  in.log: "a\ePtmux;\e\e]9;built\x07\e\\b\ePtmux;\e\e_Gm=0;QUJD\e\e\\\e\\c\n"
run: ansistrip in.log
stdout: |
  abc
