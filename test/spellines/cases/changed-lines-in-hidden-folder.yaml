why: A tracked file that a change touches is checked, also in a hidden folder.
files:
  .github/notes.md: |
    Hello.
run: |-
  git init -q .; git add -A; git -c user.name=a -c user.email=a@example.com commit -qm a; echo 'We will recieve the mail today.' >> .github/notes.md; spellines --typos --changed HEAD . | cut -d' ' -f2
stdout: |
  recieve
