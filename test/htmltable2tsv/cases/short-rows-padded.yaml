why: the widest row sets the width even when it comes last
files:
  in.html: <table><tr><td>a</td></tr><tr><td>b</td><td>c</td></tr><tr><td>d</td><td>e</td><td>f</td></tr></table>
run: htmltable2tsv in.html
stdout: "a\t\t\nb\tc\t\nd\te\tf\n"
