why: A cell under an inline visibility:hidden gives no text but keeps its slot
files:
  p.html: |-
    <!doctype html><meta charset="utf-8"><table><tr><th>A<th>B<th>C<tr><td>1<td style="visibility:hidden">999<td>3</table>
run: htmltable2tsv p.html
stdout: |
  A	B	C
  1		3
