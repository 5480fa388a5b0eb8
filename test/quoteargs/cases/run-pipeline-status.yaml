why: An early failure counts, a closed pipe does not, and the pipes are real pipes.
run: |-
  quoteargs --run --pipe :: sh -c 'exit 3' :: cat; echo $?; quoteargs --run --pipe :: yes :: head -n 1 2> err; echo $?; cat err; quoteargs --run --pipe :: echo '|' :: cat /dev/stdin
stdout: |
  3
  y
  0
  yes | head -n 1
  |
