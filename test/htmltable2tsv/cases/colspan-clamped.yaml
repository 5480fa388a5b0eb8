why: colspan stops at 1000
run: |
  set -o pipefail
  {
    printf '<table><tr><td colspan=5000>x</td><td>y</td></tr><tr>'
    printf '<td>1</td>%.0s' {1..1001}
    printf '</tr></table>'
  } > in.html
  htmltable2tsv in.html | tr '\t' '\n' | uniq -c | awk '{ print $2, "times", $1 }'
  htmltable2tsv in.html | awk -F '\t' '{ print NF, "columns" }'
stdout: |
  x times 1000
  y times 1
  1 times 1001
  1001 columns
  1001 columns
