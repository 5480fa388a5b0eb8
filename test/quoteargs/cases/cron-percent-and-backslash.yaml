why: |-
  % and backslashes survive both ways in which crons read a command.
files:
  words: "\
    \x00a b\x00 \x00it's\x00'\x00''\x00isn't ok!\x00a!b\x00\\!\x00\"\x00$HOME\x00`echo x`\x00$(echo x)\x00\\\x00a\\\\b\x00a \\\x00*\x00?\x00[a]\x00{a,b}\x00~\x00a=~\x00=ls\x00==\x00%\
    self\x00100%\x00\\%\x00#a\x00a#b\x00^a\x00a;\x00;\x00&\x00|\x00<a>\x00(a)\x00-n\x00--\x00007\x001e3\x00é 日本 😀\x00#{pid}\x00Enter\x00"
  show: |
    #!/bin/sh
    for a do printf '%s\0' "$a"; done
  ssh: |
    #!/bin/sh
    # stands in for ssh: drops the host, joins the rest with spaces
    shift
    exec ${LOGIN:-sh} -c "$*"
  cron.awk: |
    # What cron does to a command (a model of its source). With both=1, as on Debian, two backslashes become one.
    { for (i = 1; i <= length($0); i++) { c = substr($0, i, 1)
        if (c == "%") break
        if (c == "\\") { d = substr($0, ++i, 1); c = (d == "%" || (both && d == "\\")) ? d : c d }
        printf "%s", c } }
run: |-
  chmod +x show ssh; mapfile -d '' w < words; for both in 0 1; do for l in "$(quoteargs --via cron ./show "${w[@]}")" "./ssh host $(quoteargs --via cron,ssh ./show "${w[@]}")"; do printf '%s\n' "$l" | LC_ALL=C awk -v both=$both -f cron.awk | sh | cmp - words || exit; done; done; quoteargs --via cron date +%F
stdout: |
  date +\%F
