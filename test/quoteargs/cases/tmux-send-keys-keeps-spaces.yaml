why: The tar command from the send-keys question arrives word for word.
files:
  tmux.sh: |
    t() { tmux -S ./sock -f /dev/null "$@"; }
    await() { for i in $(seq 300); do [ -e "$1" ] && return; sleep 0.05; done; echo "no $1"; return 1; }
    pane() { rm -f ready got; t new-session -d -s "$1" "$2" && t send-keys -t "$1" 'touch ready' Enter && await ready; }
    export HOME=$PWD HISTFILE=/dev/null LC_ALL=C.UTF-8 SHELL=/bin/sh PATH=$PWD:$PATH; unset TMUX XDG_CONFIG_HOME XDG_DATA_HOME
    trap 't kill-server' EXIT
  rec: |
    #!/bin/sh
    for a do printf '%s\0' "$a"; done >got.tmp; mv got.tmp got
run: |-
  chmod +x rec; . ./tmux.sh; pane p 'bash --norc'; set -- input1 input2 'i n p u t 4'; t send-keys -t p "time $(quoteargs --via tmux rec -I 'zstd -19 -T0' -cvf "$1.tar.zst" "${@:2}")" Enter; await got; tr '\0' '\n' < got
stdout: |
  -I
  zstd -19 -T0
  -cvf
  input1.tar.zst
  input2
  i n p u t 4
