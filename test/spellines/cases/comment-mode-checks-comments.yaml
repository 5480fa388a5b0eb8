why: |-
  Mode comment reports a misspelling in a # comment, and none in code.
files:
  a.sh: |
    # Remove the temprary files
    frobx -q
run: spellines --mode comment a.sh
stdout: |
  a.sh:1:14: temprary
status: 1
