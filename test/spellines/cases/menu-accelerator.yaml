why: The mark of a menu's shortcut key does not cut a word.
files:
  a.c: |
    const char *s = _("S_earch in all of the feeds");
run: |-
  spellines --typos a.c
stdout: ""
