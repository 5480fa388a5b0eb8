why: 0x9C inside a UTF-8 character is not ST
files:
  in.log: "\e]2;✓ 本 “built”\x07done\n"
run: ansistrip in.log
stdout: |
  done
