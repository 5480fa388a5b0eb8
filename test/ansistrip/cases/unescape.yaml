why: --unescape removes sequences whose ESC is spelled out, and leaves other backslashes.
files:
  in: |
    #033[31mred#033[0m
    {"m":"\u001b[1mbold\u001b[0m\n"}
    ^[[32mok^[[m
    \x1b[32mgreen\033[0m C:\new #033 ^[ x
run: ansistrip --unescape in
stdout: |
  red
  {"m":"bold\n"}
  ok
  green C:\new #033 ^[ x
