why: OSC 8 stays byte for byte; the title goes
files:
  in.log: "\e[2K\e[31mred\e[0m \e[>4;2m\e]0;t\x07\e]8;;https://example.com/a\e\\docs\e]8;;\e\\\n"
run: ansistrip --keep links in.log
stdout: "red \e]8;;https://example.com/a\e\\docs\e]8;;\e\\\n"
