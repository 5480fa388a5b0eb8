why: No words print nothing, and after -- standard input is left alone, so an empty "$@" is safe.
run: |-
  quoteargs < /dev/null && quoteargs -0 < /dev/null && quoteargs --split < /dev/null && echo kept | { quoteargs -- "$@" && cat; }; quoteargs --run --; echo $?
stdout: |
  kept
  2
