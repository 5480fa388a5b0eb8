why: A ${...} with a space in it stays one word, as written.
run: quoteargs --split 'run ${NAME:-my app} now'
stdout: |
  run
  ${NAME:-my app}
  now
