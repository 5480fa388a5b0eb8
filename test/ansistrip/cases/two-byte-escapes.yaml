why: the letter or digit after a two-byte escape is text
files:
  in.log: "\e7load\e8 \e=12\e> \eMup \ecnew \e#8x \e%Gy \e$)Cz\n"
run: ansistrip in.log
stdout: |
  load 12 up new x y z
