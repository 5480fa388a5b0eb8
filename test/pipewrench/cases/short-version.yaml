why: -V is --version.
run: |-
  [ "$(splitdir -V)" = "$(splitdir --version)" ] && echo same
stdout: |
  same
