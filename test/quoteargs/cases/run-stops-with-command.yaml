why: When the command stops itself, as Node's REPL does on Ctrl-Z, the job stops, so that the shell gets the terminal back.
run: |-
  set -m
  quoteargs --run sh -c 'kill -TSTP $$; echo resumed'
  echo "stopped $?"
  fg >/dev/null
stdout: |
  stopped 148
  resumed
