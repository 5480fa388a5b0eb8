why: Correct text and an empty file give no output and status 0.
files:
  a.txt: |
    The kettle is on the stove.
  b.txt: ""
run: spellines -d en_US a.txt b.txt
stdout: ""
