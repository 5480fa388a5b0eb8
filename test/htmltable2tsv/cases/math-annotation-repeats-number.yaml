why: The annotations of a MathML formula are not shown, so they give no text
files:
  p.html: |-
    <!doctype html><meta charset="utf-8"><table><tr><th>Run<th>Steps<tr><td>base<td><math><semantics><mn>640</mn><annotation-xml encoding="MathML-Content"><cn>640</cn></annotation-xml><annotation encoding="application/x-tex">640</annotation></semantics></math></table>
run: htmltable2tsv p.html
stdout: |
  Run	Steps
  base	640
