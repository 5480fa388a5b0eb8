why: a new cell closes whatever is open in the last
files:
  in.html: <table><tr><td><b><font size=2>a<td><div>b<tr><td><a href=x>c<td><span style="display:none">no<td>d</table>
run: htmltable2tsv in.html
stdout: "a\tb\t\nc\t\td\n"
