why: A hyphenated word that the dictionary holds whole is accepted.
files:
  a.txt: |
    Ce week-end, du ping-pong pêle-mêle et une fôte.
run: spellines -d fr a.txt
stdout: |
  a.txt:1:44: fôte
status: 1
