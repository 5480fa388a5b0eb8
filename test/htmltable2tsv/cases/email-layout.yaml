why: layout tables round a data table; Outlook-only table in a comment
files:
  in.html: |-
    <div style="display:none;max-height:0">preview</div><!--[if mso]><table><tr><td><![endif]--><table role=presentation><tr><td><h1>Receipt</h1></td><td>&nbsp;</td></tr><tr><td colspan=2><table><tr><th>item</th><th>cost</th></tr><tr><td>tape</td><td>2.00</td></tr></table></td></tr></table><!--[if mso]></td></tr></table><![endif]-->
run: htmltable2tsv in.html
stdout: "Receipt\t\nitem cost tape 2.00\titem cost tape 2.00\n\nitem\tcost\ntape\t2.00\n"
