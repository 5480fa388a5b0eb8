why: A long list of lines gets a short message.
run: seq -f s/file%g.jpg 3000 | splitdir -0 --into o 2>err; [ $(wc -c <err) -lt 1000 ] && echo short || echo long
stdout: |
  short
