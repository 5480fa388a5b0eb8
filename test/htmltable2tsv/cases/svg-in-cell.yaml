why: self-closed SVG elements close, and tooltips are not text
files:
  in.html: |-
    <table><tr><td><svg width=9 height=9><title>icon</title><style/><path d="M0 0"/></svg>a</td><td>b</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b
