why: private markers, intermediates and non-letter finals
files:
  in.log: "\e[?25la\e[>4;2mb\e[=1uc\e[2 qd\e[!pe\e[?2026$pf\e[200~g\e[3@h\e[5`i\e[<u\n"
run: ansistrip in.log
stdout: |
  abcdefghi
