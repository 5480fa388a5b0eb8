why: the label euc-kr means windows-949
files:
  in.html: !bytes "<meta charset=euc-kr><table><tr><td>\xb0\xa1</td><td>\x8cc</td></tr></table>"
run: htmltable2tsv in.html
stdout: |
  가	똠
