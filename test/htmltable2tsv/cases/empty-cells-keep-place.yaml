why: empty cells do not shift their neighbours
files:
  in.html: |-
    <table><tr><th>a</th><th>b</th><th>c</th></tr><tr><td></td><td></td><td>z</td></tr><tr><td></td><td>y</td><td></td></tr><tr><td></td><td></td><td></td></tr></table>
run: htmltable2tsv in.html
stdout: "a\tb\tc\n\t\tz\n\ty\t\n\t\t\n"
