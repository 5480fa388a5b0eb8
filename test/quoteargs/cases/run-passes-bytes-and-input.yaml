why: Node's spawn cannot pass invalid UTF-8; the command must get it, and standard input too.
files:
  words: !bytes "\
    \x00a b\x00 \x00it's\x00'\x00''\x00isn't ok!\x00a!b\x00\\\
    !\x00\"\x00$HOME\x00`echo x`\x00$(echo x)\x00\\\x00a\
    \\\\b\x00a \\\x00*\x00?\x00[a]\x00{a,b}\x00~\x00a=~\x00=ls\x00\
    ==\x00%self\x00100%\x00\\%\x00#a\x00a#b\x00^a\x00a;\x00;\x00\
    &\x00|\x00<a>\x00(a)\x00-n\x00--\x00007\x001e3\x00\xc3\xa9 \xe6\x97\xa5\
    \xe6\x9c\xac \xf0\x9f\x98\x80\x00#{pid}\x00Enter\x00a\n\
    b\x00\n\
    \x00a\n\
    \x00a\\\n\
    b\x00a\n\
    ^b^c\x00a\tb\x00a\rb\x00\x01a\x00\x011\x00\e[1m\x00\x7f\x00it's\n\
    !x\x00\xc2\x85\x00a\xffb\x00\xc3\x00"
  show: |
    #!/bin/sh
    for a do printf '%s\0' "$a"; done
run: |-
  chmod +x show; mapfile -d '' w < words; quoteargs --run ./show "${w[@]}" | cmp - words && echo data | quoteargs --run cat && printf 'wc\n-c\n' | quoteargs --run
stdout: |
  data
  0
