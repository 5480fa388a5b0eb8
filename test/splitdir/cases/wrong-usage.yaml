why: no directory, a bad count and a missing directory touch nothing
run: touch a; splitdir; echo $?; splitdir -n 0 .; echo $?; splitdir nosuch; echo $?; ls
stdout: |
  2
  2
  2
  a
