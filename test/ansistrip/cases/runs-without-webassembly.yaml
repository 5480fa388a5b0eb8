why: ansistrip works where Node has no WebAssembly.
run: printf '\033[1mbold\033[m\n' | NODE_OPTIONS=--jitless ansistrip 2>/dev/null
stdout: |
  bold
