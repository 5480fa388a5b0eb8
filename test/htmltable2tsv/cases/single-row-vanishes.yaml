why: "A table of one row of td cells must not give nothing with status 0 and no word: print the row, or say why not."
files:
  p.html: <table><tr><td>Balance due</td><td>12.50</td></tr></table>
run: |-
  htmltable2tsv -f jsonl p.html > out 2> err; if grep -q 12.50 out || test -s err; then echo told; else echo silent; fi
stdout: |
  told
