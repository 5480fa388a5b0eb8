why: --json means JSON Lines in each command that has them.
run: echo '<table><tr><th>k<tr><td>v' | htmltable2tsv --json; echo wrng | spellines --json | jq -r .word
stdout: |
  {"k":"v"}
  wrng
