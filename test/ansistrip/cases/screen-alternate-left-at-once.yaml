why: A program that enters and at once leaves the alternate screen, then draws, gives its drawing.
files:
  in: "\e[?1049h\e[1;6r\e[?1049l\e[H\e[2J\e[2;3HContinue?\e[4;3H< OK >\e[6;1H\e[?1049l\r"
run: ansistrip --screen 30x6 in
stdout: "\n  Continue?\n\n  < OK >\n"
