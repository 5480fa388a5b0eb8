why: --fix corrects the sure slips of two words, and keeps the lines as they are.
files:
  a.c: |
    /* Put it in the the folder, which has it's own list of
     * of names. That is a empty one, rather
     * then a full one, if is is new. */
run: spellines --typos --fix a.c 2>/dev/null; cat a.c
stdout: |
  a.c:3:24: is is -> is
  /* Put it in the folder, which has its own list
   * of names. That is an empty one, rather
   * than a full one, if is is new. */
status: 0
