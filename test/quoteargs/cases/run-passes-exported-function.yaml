why: --run passes bash's exported functions on.
run: greet() { echo "hi $1"; }; export -f greet; quoteargs --run bash -c "greet you"
stdout: |
  hi you
