why: With a shell that has escapes, no control character or invalid byte is printed.
files:
  words: !bytes "\
    a\n\
    b\x00\n\
    \x00a\n\
    \x00a\\\n\
    b\x00a\n\
    ^b^c\x00a\tb\x00a\rb\x00\x01a\x00\x011\x00\e[1m\x00\x7f\x00it's\n\
    !x\x00\xc2\x85\x00a\xffb\x00\xc3\x00"
run: for s in bash zsh ksh fish; do quoteargs -s $s -0 < words | LC_ALL=C tr -d ' -~' | od -An -tx1; done
stdout: " 0a\n 0a\n 0a\n 0a\n"
