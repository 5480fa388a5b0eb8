why: a form between table and rows changes nothing
files:
  in.html: |-
    <table><form><input type=hidden name=k value=v><tr><td>a</td><td>b</form>c</td></tr><tr><td>d</td><td>e</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	bc
  d	e
