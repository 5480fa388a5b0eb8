why: Comments start only at a word, continuations join, and nothing is expanded.
files:
  text: |
    # don't
    curl a#b '#c' \
      $HOME ~ * {a,b} # gone
    "\$x \" \\ \q" '\' '\' '' a\
    b $'\x41\u00e9\t\''
run: quoteargs --split < text
stdout: |
  curl
  a#b
  #c
  $HOME
  ~
  *
  {a,b}
  $x " \ \q
  \
  \

  ab
  Aé	'
