why: one byte per write gives the same result
files:
  in.log: "\e[1;37mé\e[0m \e]8;;https://example.com\e\\go\e]8;;\e\\\n"
run: |-
  for i in $(seq 0 $(($(wc -c < in.log) - 1))); do dd if=in.log bs=1 skip=$i count=1 2>/dev/null; sleep 0.01; done | ansistrip
stdout: |
  é go
