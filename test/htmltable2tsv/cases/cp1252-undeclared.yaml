why: invalid UTF-8 falls back to windows-1252
files:
  in.html: !bytes "<table><tr><td>caf\xe9 cr\xe8me</td><td>\x93\x805\x94</td></tr></table>"
run: htmltable2tsv in.html
stdout: |
  café crème	“€5”
