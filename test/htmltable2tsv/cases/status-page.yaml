why: a header in plain cells is dropped and fields are joined by a space
files:
  in.html: |
    <table border=1>
    <tr>
    <td><b>Part</b></td>
    <td><b>State</b></td>
    <td><b>Time</b></td>
    </tr>
    <tr><td>SAVE</td><td>OK</td><td>0.406 s</td></tr>
    <tr><td>SEND</td><td>OK</td><td>0.001 s</td></tr>
    </table>
run: htmltable2tsv --no-header -d ' ' < in.html
stdout: |
  SAVE OK 0.406 s
  SEND OK 0.001 s
