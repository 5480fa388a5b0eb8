why: Unclosed quotes, operators, substitutions, NUL and a newline without -z print nothing.
run: |-
  for t in "a 'b" 'a "b' 'a b\' 'a|b' 'a; b' 'a >b' 'a "$(echo b)"' 'a `echo b`' "a \$'\\0'" "a \$'b\\nc'"; do quoteargs --split "$t"; echo $?; done; quoteargs --split "'a|b' \;"
stdout: |
  2
  2
  2
  2
  2
  2
  2
  2
  2
  2
  a|b
  ;
