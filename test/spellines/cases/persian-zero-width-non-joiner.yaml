why: A zero-width non-joiner is part of a Persian word.
files:
  a.txt: "اسکله\u200cهایتان زیره\u200cهایم\n"
run: spellines -d fa a.txt
stdout: ""
