why: A LaTeX document with \begin{document} on a line of its own is checked.
files:
  a.tex: |
    \documentclass{article}
    \begin{document}
    Hello wrold.
    \end{document}
run: spellines a.tex
stdout: |
  a.tex:3:7: wrold
status: 1
