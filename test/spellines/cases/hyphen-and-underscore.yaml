why: Hyphens and underscores separate words.
files:
  a.txt: |
    A well-knwon name is max_lenght.
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:8: knwon
  a.txt:1:26: lenght
status: 1
