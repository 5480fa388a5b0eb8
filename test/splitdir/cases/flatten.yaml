why: the inverse leaves no directories
run: mkdir d; (cd d; touch a b c); splitdir -n 2 d >/dev/null; splitdir --flatten d >/dev/null; ls -A d
stdout: |
  a
  b
  c
