why: -i loses no text from a log whose lines start with an APC ended by BEL.
files:
  in: "\e_bk;t=1700000001\x07compiling \e[1mcore\e[0m\n\e_bk;t=1700000002\x07done in 4 s\n"
run: ansistrip -i --keep color in && cat in
stdout: "compiling \e[1mcore\e[0m\ndone in 4 s\n"
