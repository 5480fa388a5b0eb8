why: The link through which --into names the destination stays where it is.
files:
  p/a: ""
  p/z: ""
run: |-
  mkdir big; ln -s $PWD/big p/out; splitdir --into p/out p >/dev/null 2>&1; echo $?; ls p; ls -A big big/dir_0001
stdout: |
  0
  out
  big:
  dir_0001

  big/dir_0001:
  a
  z
