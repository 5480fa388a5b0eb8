why: A table of td cells whose first row is a date and a number like every other row has no header, so JSON Lines keeps all three records.
files:
  p.html: <table><tr><td>03/04/2021</td><td>108</td><td>Report filed</td></tr><tr><td>03/05/2021</td><td>107</td><td>Notice sent</td></tr><tr><td>03/09/2021</td><td>106</td><td>Order entered</td></tr></table>
run: |-
  htmltable2tsv -f jsonl p.html | wc -l | tr -d ' '; htmltable2tsv -f jsonl p.html | grep -c ':"108"'
stdout: |
  3
  1
