why: "The page's own style element hides a cell in the data rows only. Either apply the rule or give a notice: unsaid, every later value is under the wrong key."
files:
  p.html: '<style>.hidden { display: none; }</style><table><tr><th>Symbol</th><th>Volume</th><th>Profit</th></tr><tr><td>ABC</td><td class="hidden" colspan="8">memo</td><td>0.5</td><td>41.20</td></tr></table>'
run: |-
  htmltable2tsv -f jsonl p.html > out 2> err; if grep -qxF '{"Symbol":"ABC","Volume":"0.5","Profit":"41.20"}' out || grep -qiE 'style|hid|drop' err; then echo ok; else cat out; fi
stdout: |
  ok
