why: hidden rows, groups and cells take no slot
files:
  in.html: |-
    <table><tr><td>a<td style="color:red; DISPLAY : None !important" rowspan=2>no<td>b<tr style="display:none"><td>no<tr><td>c<td>d<tbody hidden><tr><td>no</table>
run: htmltable2tsv in.html
stdout: |
  a	b
  c	d
