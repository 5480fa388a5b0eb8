why: Plain lists with CRLF, digits, hyphens and accents, all fatal in aspell, are accepted.
files:
  a.txt: |
    frobnix café Zorblat wrng
  one.txt: "rj45\r\nwell-known\r\nfrobnix\r\n"
  two.txt: |-
    café

    Zorblat
run: spellines -d en_US -p one.txt -p two.txt a.txt
stdout: |
  a.txt:1:22: wrng
status: 1
