why: A listed name covers its possessive.
files:
  a.txt: |
    Zorblat's and Zorblat’s wrng
  w.txt: |
    Zorblat
run: spellines -d en_US -p w.txt a.txt
stdout: |
  a.txt:1:25: wrng
status: 1
