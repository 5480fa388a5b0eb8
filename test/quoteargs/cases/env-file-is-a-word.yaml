why: Node does not act on a word that is one of its own options.
run: quoteargs --run echo docker run --env-file nope 2>/dev/null
stdout: |
  docker run --env-file nope
