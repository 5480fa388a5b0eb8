why: A directory named tmux, earlier in PATH, is passed over as a shell passes it over.
files:
  bin/tmux/status.sh: |
    date
run: |-
  trap 'tmux -S sock kill-server' EXIT
  tmux -S sock new-session -d -s a 'echo hello; exec cat'
  PATH=$PWD/bin:$PATH panesnap -S sock --timeout 0 --wait hello a
stdout: |
  hello
