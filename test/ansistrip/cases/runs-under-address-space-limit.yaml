why: ansistrip works under an 8 GB address-space limit, as Node and the other commands do.
files:
  a.log: "\e[1mbold\e[m\n"
run: ulimit -v 8000000; ansistrip a.log
stdout: |
  bold
