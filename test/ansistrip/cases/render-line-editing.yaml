why: rub-out, insert and delete character as in a script log
files:
  in.log: "\
    $ gti\x08\e[K\x08\e[Kit sttus\x08\x08\x08\e[1@a\r\n\
    $ lss -l\x08\x08\x08\x08\e[1P\r\n\
    $ abcdef\x08\x08\x08\x08\e[2X\r\n"
run: ansistrip --render in.log
stdout: |
  $ git status
  $ ls -l
  $ ab  ef
