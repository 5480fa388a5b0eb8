why: The keys of \cref, \eqref and \citep are no prose.
files:
  a.tex: |
    See \cref{sec:intrx}, \eqref{eq:mainx} and \citep{smithq} for a wrongg word.
run: spellines a.tex
stdout: |
  a.tex:1:65: wrongg
status: 1
