why: A list of lines gets the hint about NUL also without a final line end.
files:
  s/a: ""
  s/b: ""
run: printf 's/a\r\ns/b' | splitdir -0 --into o 2>&1 | grep -c NUL
stdout: |
  1
