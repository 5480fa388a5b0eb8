why: Each occurrence is reported once, in order, and not inside a longer correct word.
files:
  a.txt: |
    We recieve parcels and recieve letters.

    The gard left the garden.
    They recieve nothing.
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:4: recieve
  a.txt:1:24: recieve
  a.txt:3:5: gard
  a.txt:4:6: recieve
status: 1
