why: A right word in a place where it can only be a slip.
files:
  a.md: |
    Each reader has it's own buffer, which is larger then the file.
run: |-
  spellines --typos a.md | cut -d' ' -f2-
stdout: |
  it's own -> its own
  larger then -> larger than
