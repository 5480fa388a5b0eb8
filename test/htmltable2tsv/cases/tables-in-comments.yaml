why: --comments reads the tables inside comments too.
files:
  p.html: |-
    <table><tr><td>a</table><div><!--
    <table><tr><td>b</table>
    --></div><!-- a remark -->
run: htmltable2tsv --comments p.html
stdout: |
  a

  b
