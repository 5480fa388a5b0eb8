why: A Texinfo file with an @example block is checked.
files:
  a.texi: |
    Run it:
    @example
    frobx -q
    @end example
    Then reed the outptu.
run: spellines a.texi
stdout: |
  a.texi:5:15: outptu
status: 1
