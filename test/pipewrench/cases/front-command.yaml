why: pipewrench runs a command by its name, and lists them.
run: pipewrench quoteargs a 'b c'; pipewrench --help | grep -c -m1 splitdir
stdout: |
  a 'b c'
  1
