why: paragraphs and list items stay apart, inline elements do not
files:
  in.html: |-
    <table><tr><td><p>one</p><p>two</p></td><td><ul><li>red<li>blue</ul></td><td>x<div>y</div>z</td><td><b>un</b><i>bro</i>k<wbr>en</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  one two	red blue	x y z	unbroken
