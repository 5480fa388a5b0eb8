why: the address follows the text
files:
  in.log: "\e[2K\e[31mred\e[0m \e[>4;2m\e]0;t\x07\e]8;;https://example.com/a\e\\docs\e]8;;\e\\\n"
run: ansistrip --links in.log
stdout: |
  red docs <https://example.com/a>
