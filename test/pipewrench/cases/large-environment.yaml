why: An environment that Node can start with is not too large for a command.
run: |-
  ulimit -s 8192
  for i in {1..150}; do export "V$i=$(printf %010000d 0)"; done
  node -e 0 && quoteargs a && pipewrench tmuxload --version | cut -d ' ' -f 1
stdout: |
  a
  tmuxload
