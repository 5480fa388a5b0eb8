why: Command names, labels and comments are skipped; headings are checked.
files:
  doc.tex: |
    \section{An intorduction}\label{wrng}
    % wrng
    See \ref{wrng} for the \emph{wrng} way.
run: spellines -d en_US doc.tex
stdout: |
  doc.tex:1:13: intorduction
  doc.tex:3:30: wrng
status: 1
