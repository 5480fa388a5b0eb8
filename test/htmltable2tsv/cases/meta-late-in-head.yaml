why: a meta past byte 1024 counts; one in a comment does not
files:
  in.html: !bytes "\
    <head><!-- <meta charset=koi8-r>\
    \ --><style>                     \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                                \
    \                           </sty\
    le><meta charset=windows-1251></\
    head><table><tr><td>\xf6\xe5\xed\xe0</td><td\
    >\xe2\xe5\xf1</td></tr></table>"
run: htmltable2tsv in.html
stdout: |
  цена	вес
