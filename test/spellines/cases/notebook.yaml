why: In a notebook the Markdown cells are checked, at their place in the file; code and outputs are not.
files:
  a.ipynb: |
    {"cells": [
     {"cell_type": "markdown", "source": ["A \"line\"\n", "secnod"]},
     {"cell_type": "code", "source": ["zorpx()"], "outputs": [{"text": ["wrng"]}]}
    ], "nbformat": 4}
run: spellines a.ipynb
stdout: |
  a.ipynb:2:56: secnod
status: 1
