why: Translations in a gettext file are not English typos. pre-commit names such files.
files:
  de.po: |
    msgid "Empty document"
    msgstr "Leeres Dokument"

    msgid "The author of the folder"
    msgstr "Der Autor des Ordners"
run: |-
  spellines --typos de.po 2>/dev/null
stdout: ""
