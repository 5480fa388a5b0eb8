why: A single-file web archive is decoded.
files:
  p.mhtml: "\
    From: <Saved by Blink>\r\n\
    Subject: Report\r\n\
    MIME-Version: 1.0\r\n\
    Content-Type: multipart/related;\r\n\
    \ttype=\"text/html\";\r\n\
    \tboundary=\"----part\"\r\n\
    \r\n\
    ------part\r\n\
    Content-Type: text/html; charset=\"utf-8\"\r\n\
    Content-Transfer-Encoding: quoted-printable\r\n\
    Content-Location: http://report.invalid/\r\n\
    \r\n\
    <html><body><table><tr><th>Account</th><th>Balance</th></tr><tr><td>1234567=\r\n\
    890123</td><td>98765.43</td></tr><tr><td>Savings for the new roof and gutte=\r\n\
    rs</td><td>1200.00</td></tr></table></body></html>\r\n\
    \r\n\
    ------part--\r\n"
run: htmltable2tsv p.mhtml
stdout: |
  Account	Balance
  1234567890123	98765.43
  Savings for the new roof and gutters	1200.00
