why: bold and underline by overstrike
files:
  in.log: "N\x08NA\x08AM\x08ME\x08E\n  _\x08f_\x08i_\x08l_\x08e é\x08é +\x08o _\x08_\n"
run: ansistrip --render in.log
stdout: |
  NAME
    file é o _
