why: an address holding brackets, plus and comma
files:
  in.log: "\e]8;;https://example.com/f(x)+y,[z]!?q='1'\x07label\e]8;;\x07 end\n"
run: ansistrip in.log
stdout: |
  label end
