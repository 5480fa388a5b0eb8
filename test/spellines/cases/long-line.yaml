why: A line longer than any pipe buffer keeps its column.
run: |-
  { printf 'good %.0s' $(seq 40000); echo wrng; } > a.txt; spellines -d en_US a.txt
stdout: |
  a.txt:1:200001: wrng
status: 1
