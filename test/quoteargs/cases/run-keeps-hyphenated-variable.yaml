why: --run hands the command the whole environment, as env does.
run: env 'INPUT_DRY-RUN=yes' quoteargs --run printenv INPUT_DRY-RUN 2>/dev/null
stdout: |
  yes
