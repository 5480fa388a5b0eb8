why: scripts do not run, so noscript content shows
files:
  in.html: <body><noscript><table><tr><td>a</td><td>b</td></tr></table></noscript>
run: htmltable2tsv in.html
stdout: |
  a	b
