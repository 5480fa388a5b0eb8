why: A word joined by a dash to an abbreviation is no address.
files:
  a.md: |
    It was recieved—e.g., by mail.
run: spellines a.md
stdout: |
  a.md:1:8: recieved
status: 1
