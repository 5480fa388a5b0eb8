why: row 1,001 is printed whole and does not widen the others
run: |
  set -o pipefail
  {
    printf '<table>'
    printf '<tr><td>a<td>b%.0s' {1..1000}
    printf '<tr><td>c<td>d<td>e<tr><td>f</table>'
  } > in.html
  htmltable2tsv in.html | tail -n 3
stdout: "a\tb\nc\td\te\nf\t\n"
