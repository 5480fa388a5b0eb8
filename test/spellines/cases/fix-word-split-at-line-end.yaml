why: --fix must not rewrite the second half of a word that is hyphenated at a line's end.
files:
  README.md: |
    This is the tool that will recieve the mail.
  notes.txt: |
    The menu can be shown in any lan-
    guage that you have on the machine.
run: |-
  spellines --typos --fix . >/dev/null 2>&1; cat README.md notes.txt
stdout: |
  This is the tool that will receive the mail.
  The menu can be shown in any lan-
  guage that you have on the machine.
