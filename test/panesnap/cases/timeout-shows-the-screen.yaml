why: A wait that times out shows the pane's last lines on standard error, so that a CI log gives the reason.
run: |-
  trap 'tmux -S sock kill-server' EXIT
  tmux -S sock new-session -d -s app 'echo starting; echo address in use; exec cat'
  panesnap -S sock --timeout 0 --wait use app >/dev/null
  panesnap -S sock --timeout 0.1 --wait listening app 2>&1 >/dev/null
stdout: |
  panesnap: pane %0 did not show 'listening' within 0.1 s
  | starting
  | address in use
status: 1
