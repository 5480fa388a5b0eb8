why: A walk with --fix must leave alone the code that git knows to be someone else's.
files:
  README.md: |
    This is the tool that will recieve the mail.
  .gitattributes: |
    vendor/** linguist-vendored
  vendor/z/z.c: |
    /* This is the part that works out the lenght of the row. */
    int z;
run: |-
  git init -q .; git add -A; spellines --typos --fix . >/dev/null 2>&1; cat README.md vendor/z/z.c
stdout: |
  This is the tool that will receive the mail.
  /* This is the part that works out the lenght of the row. */
  int z;
