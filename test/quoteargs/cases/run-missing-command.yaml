why: 127 for a missing command and 126 for one that cannot be run.
files:
  plain: |
    text
run: quoteargs --run no-such-command-here; echo $?; quoteargs --run ./plain; echo $?
stdout: |
  127
  126
