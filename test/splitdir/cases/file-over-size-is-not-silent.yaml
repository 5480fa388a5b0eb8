why: A file larger than --max-size is named on standard error.
run: mkdir p; truncate -s 9000 p/film; splitdir --max-size 5000 p 2>&1 >/dev/null | grep -c film
stdout: |
  1
