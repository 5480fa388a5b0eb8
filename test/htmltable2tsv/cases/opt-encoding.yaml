why: the option outranks a wrong meta
files:
  in.html: !bytes "<meta charset=utf-8><table><tr><td>\xc3\xc5\xce\xc1</td><td>\xd7\xc5\xd3</td></tr></table>"
run: htmltable2tsv --encoding koi8-r in.html
stdout: |
  цена	вес
