why: tab, CR, backspace, NUL and form feed stay; no newline is added
files:
  in.log: "\e[1mk\e[m\tv\r\n1%\r9%\x08x\x00y\x0cend"
run: ansistrip in.log
stdout: "k\tv\r\n1%\r9%\x08x\x00y\x0cend"
