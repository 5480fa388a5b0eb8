why: Heading ids, shortcodes, Liquid and maths are no prose.
files:
  a.md: |
    ## Start {#frobx-id}

    {{< figurex srcx="a" >}} and {% includex zorpx.html %} and {{ sitex.url }}

    Let $\mathrm{qq}$ be wrng.
run: spellines a.md
stdout: |
  a.md:5:22: wrng
status: 1
