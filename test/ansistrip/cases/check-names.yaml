why: only the file with sequences is named
files:
  in.log: "\e[2K\e[31mred\e[0m \e[>4;2m\e]0;t\x07\e]8;;https://example.com/a\e\\docs\e]8;;\e\\\n"
  plain.log: "a\tb\r\n"
run: ansistrip --check plain.log in.log
stdout: |
  in.log
status: 1
