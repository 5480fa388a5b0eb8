why: A reader that leaves ends the command quietly with 141.
run: yes 'a b' | quoteargs --each 2> err | head -n 1; echo "${PIPESTATUS[1]}"; cat err
stdout: |
  'a b'
  141
