why: |-
  Word: o:p, list conditionals, empty paragraphs
files:
  in.html: |-
    <table class=MsoTableGrid><tr style='mso-yfti-irow:0'>
    <td valign=top><p class=MsoNormal><b>Step<o:p></o:p></b></p></td><td><p class=MsoNormal><o:p>&nbsp;</o:p></p></td></tr>
    <tr><td><p class=MsoListParagraph><![if !supportLists]><span>1.<span style='font:7.0pt serif'>&nbsp;&nbsp; </span></span><![endif]>Drain<o:p></o:p></p></td>
    <td><p class=MsoNormal><span class=SpellE>Re</span>fit</p><p class=MsoNormal>the
    cap</p></td></tr></table>
run: htmltable2tsv in.html
stdout: "Step\t\n1. Drain\tRefit the cap\n"
