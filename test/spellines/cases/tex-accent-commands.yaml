why: A TeX accent is part of its word.
files:
  a.tex: |
    Das M\"adchen ist sch\"on, ein Fehlr.
run: spellines -d de a.tex
stdout: |
  a.tex:1:32: Fehlr
status: 1
