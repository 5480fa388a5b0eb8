why: A word that cannot arrive intact is refused, and nothing is printed.
run: |-
  quoteargs --via tmux echo $'a\tb' 2> err; echo $?; grep -c -e --shell err; for v in make cron; do quoteargs --via $v echo $'a\nb'; echo $?; done; printf 'a\0b\n' | quoteargs; echo $?
stdout: |
  2
  1
  2
  2
  2
