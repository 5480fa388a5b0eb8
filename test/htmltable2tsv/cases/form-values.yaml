why: --form-values gives what each control shows.
files:
  p.html: |-
    <table><tr><td><input value=12><input type=hidden value=x><td><select><option>Small<option selected>Medium</select><td><select><option>first<option>second</select></table>
run: htmltable2tsv --form-values p.html
stdout: |
  12	Medium	first
