why: each address follows its text, with entities decoded
files:
  in.html: |-
    <table><tr><td><a href="https://example.com/?a=1&amp;b=2">one</a>, <a href="https://example.com/2">two</a></td><td><a name=k>plain</a></td></tr></table>
run: htmltable2tsv --links in.html
stdout: |
  one <https://example.com/?a=1&b=2>, two <https://example.com/2>	plain
