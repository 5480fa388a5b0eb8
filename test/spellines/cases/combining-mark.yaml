why: A combining mark aspell cannot compose makes it skip the rest of the line.
files:
  a.txt: |
    The mean x̄ is wrng.
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:16: wrng
status: 1
