why: --run gives the command a variable whose name has a dot.
run: env discovery.type=single quoteargs --run printenv discovery.type
stdout: |
  single
