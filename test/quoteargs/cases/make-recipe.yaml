why: |-
  A recipe line keeps $ and #, and a leading @ is no prefix.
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
run: |-
  chmod +x show ssh; mapfile -d '' w < words; cp show @show; printf 'a:\n\t%s\nb:\n\t./ssh host %s\n' "$(quoteargs --via make @show "${w[@]}")" "$(quoteargs --via make,ssh ./show "${w[@]}")" > Makefile; for t in a b; do PATH=$PWD:$PATH make -s $t | cmp - words || exit; done; echo ok
stdout: |
  ok
