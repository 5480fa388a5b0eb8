why: Each file gets the mode of its extension; font escapes do not join words.
files:
  tool.1: |
    .SH NAME
    .PP
    A \fBwrng\fP and a \fIright\fP word.
  doc.texi: |
    @c wrng
    Use @code{wrng} with caer.
run: spellines -d en_US tool.1 doc.texi
stdout: |
  tool.1:3:6: wrng
  doc.texi:2:22: caer
status: 1
