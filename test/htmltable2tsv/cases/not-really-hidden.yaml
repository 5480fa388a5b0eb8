why: look-alikes of display:none stay visible
files:
  in.html: |-
    <table><tr><td style="display:none;display:table-cell">a</td><td style="mso-display:none">b</td><td aria-hidden=true data-hidden>c</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b	c
