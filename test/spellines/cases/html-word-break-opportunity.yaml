why: A <wbr> does not split a word.
files:
  a.html: |
    <p>Inter<wbr>nationali<wbr>zation is hard.</p>
run: spellines a.html
stdout: ""
