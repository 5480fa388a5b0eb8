why: named, numeric and unterminated references; no-break space collapses
files:
  in.html: |-
    <table><tr><td>&nbsp;a&nbsp;&nbsp;b
    	c </td><td>&lt;i&gt;&amp;amp;</td><td>&#150;&#x1F527;</td><td>&copy 1 &nosuch;</td><td>x&#9;y&#10;z</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a b c	<i>&amp;	–🔧	© 1 &nosuch;	x y z
