why: Words that are doubled on purpose, articles that go by sound, and `a` as a name. This holds today, and has to stay so.
files:
  a.md: |
    She had had a unique idea for an hour, and said that that was a one-off.

    Use an SQL query or a URL. If option a is set, swap a and b.

    # Where to log in

    in the folder that you made, run it.

    | is | is |
    | -- | -- |
  b.c: |
    /* The count is a long long, so that it can hold the size. */
    long long n;
  c.js: |
    class a extends b {}
run: |-
  spellines --typos a.md b.c c.js
stdout: ""
