why: A command at the end of a line does not stop the check or shift positions.
files:
  a.tex: |
    \maketitle
    The frist point.
    \item
    The secnod point.
run: spellines a.tex
stdout: |
  a.tex:2:5: frist
  a.tex:4:5: secnod
status: 1
