why: Text under an inline visibility:hidden is not shown, so it gives no text
files:
  p.html: |-
    <!doctype html><meta charset="utf-8"><table><tr><th>Club<th>Goals<tr><td>North<td><span style="visibility:hidden;color:transparent;">00</span>7<tr><td>South<td>12<span style="visibility:hidden">0</span></table>
run: htmltable2tsv p.html
stdout: |
  Club	Goals
  North	7
  South	12
