why: A soft hyphen does not split a word.
files:
  a.html: |
    <p>Good hy&shy;phen&shy;ation and a wrongg word.</p>
run: spellines a.html
stdout: |
  a.html:1:37: wrongg
status: 1
