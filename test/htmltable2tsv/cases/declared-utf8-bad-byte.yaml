why: a bad byte in declared UTF-8 becomes U+FFFD
files:
  in.html: !bytes "<meta charset=utf-8><table><tr><td>a\xffb</td><td>\xc3\xa9</td></tr></table>"
run: htmltable2tsv in.html
stdout: |
  a�b	é
