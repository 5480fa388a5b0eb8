why: A gzip file is read as the text it holds.
run: printf '\033[31mred\033[m\n' | gzip >a.log.gz; ansistrip a.log.gz
stdout: |
  red
