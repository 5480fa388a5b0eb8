why: Tabs, control characters and ! survive line editors and history expansion.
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
  words: !bytes "\
    \x00a b\x00 \x00it's\x00'\x00''\x00isn't ok!\x00a!b\x00\\\
    !\x00\"\x00$HOME\x00`echo x`\x00$(echo x)\x00\\\x00a\
    \\\\b\x00a \\\x00*\x00?\x00[a]\x00{a,b}\x00~\x00a=~\x00=ls\x00\
    ==\x00%self\x00100%\x00\\%\x00#a\x00a#b\x00^a\x00a;\x00;\x00\
    &\x00|\x00<a>\x00(a)\x00-n\x00--\x00007\x001e3\x00\xc3\xa9 \xe6\x97\xa5\
    \xe6\x9c\xac \xf0\x9f\x98\x80\x00#{pid}\x00Enter\x00a\n\
    b\x00\n\
    \x00a\n\
    \x00a\\\n\
    b\x00a\n\
    ^b^c\x00a\tb\x00a\rb\x00\x01a\x00\x011\x00\e[1m\x00\x7f\x00it's\n\
    !x\x00\xc2\x85\x00a\xffb\x00\xc3\x00"
run: |-
  chmod +x rec; . ./tmux.sh; mapfile -d '' w < words; for s in 'bash --norc' 'zsh -f' ksh 'fish -N -P'; do n=${s%% *}; pane $n "$s"; t send-keys -t $n "$(quoteargs -s $n --via tmux rec "${w[@]}")" Enter; await got && cmp got words && echo $n; done
stdout: |
  bash
  zsh
  ksh
  fish
