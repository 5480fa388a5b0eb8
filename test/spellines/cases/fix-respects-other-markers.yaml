why: --fix must not rewrite a word that the author has marked as meant for another spell checker.
files:
  README.md: |
    This is the tool that will recieve the mail.
  a.py: |
    # spellchecker:off
    # The old server sends that an error has occured to the client.
    # spellchecker:on
run: |-
  spellines --typos --fix . >/dev/null 2>&1; cat README.md a.py
stdout: |
  This is the tool that will receive the mail.
  # spellchecker:off
  # The old server sends that an error has occured to the client.
  # spellchecker:on
