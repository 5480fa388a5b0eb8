why: The article goes by the sound of the next word.
files:
  a.md: |
    This returns a empty list if there is an problem with the input.
run: |-
  spellines --typos a.md
stdout: |
  a.md:1:14: a empty -> an empty
  a.md:1:39: an problem -> a problem
status: 1
