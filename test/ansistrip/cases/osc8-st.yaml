why: text between and after ST-terminated links survives
files:
  in.log: "\
    see \e]8;;https://example.com/a\e\\first\e]8;;\e\\ and \e]8;id=2;https://example.com/b\e\\second\e]8;;\e\\ today\
    \n"
run: ansistrip in.log
stdout: |
  see first and second today
