why: A doubled function word is reported at its first half, also across a line's end in a comment.
files:
  a.md: |
    Put the file in the the folder that you made.
  b.c: |
    /* This is the flag that is passed to
     * to the reader when it starts. */
    int f;
run: |-
  spellines --typos a.md b.c
stdout: |
  a.md:1:17: the the -> the
  b.c:1:36: to to -> to
status: 1
