why: comments, scripts, templates and textareas hold no tables
files:
  in.html: |-
    <!-- <table><tr><td>no</td></tr></table> --><script>"<table><tr><td>no</td></tr></table>"</script><template><table><tr><td>no</td></tr></table></template><textarea><table><tr><td>no</td></tr></table></textarea><table><tr><td title="a>b</td>">a</td><td>1 < 2</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	1 < 2
