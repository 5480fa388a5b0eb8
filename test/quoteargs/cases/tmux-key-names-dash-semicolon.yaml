why: A command named like a key, a leading dash and a final semicolon are typed as text.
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
  chmod +x rec; . ./tmux.sh; pane p 'bash --norc'; for w in up Enter 0x41 -x; do cp rec "./$w"; t send-keys -t p "$(quoteargs --via tmux -- "$w")" Enter; await got && rm got && echo "$w"; done; t send-keys -t p "$(quoteargs --via tmux rec 'a;' ';')" Enter; await got; tr '\0' '\n' < got
stdout: |
  up
  Enter
  0x41
  -x
  a;
  ;
