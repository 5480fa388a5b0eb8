why: Formulas and verbatim text are skipped, also without aspell.
files:
  a.tex: |
    Let $\mathrm{qq} = zx$ and
    \begin{align}
      frobx &= 1
    \end{align}
    \begin{verbatim}
    zorpx\end{verbatim}
    Then \verb|%qq| is  wrng.
run: spellines --engine builtin a.tex
stdout: |
  a.tex:7:21: wrng
status: 1
