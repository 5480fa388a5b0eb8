why: A wrong inflection of a real word is answered with a ? line when suggestions are off.
files:
  a.txt: |
    She walkeds home unhappyly.
run: spellines -d en_US a.txt
stdout: |
  a.txt:1:5: walkeds
  a.txt:1:18: unhappyly
status: 1
