why: --attribute gives the attribute of a cell or of the first element in it that has it, else the text.
files:
  p.html: <table><tr><td data-sort-value=2024-05-01>1 May<td><span data-sort-value=1200>1.2k</span><td>plain</table>
run: htmltable2tsv --attribute data-sort-value p.html
stdout: |
  2024-05-01	1200	plain
