why: --changed reports only lines that differ from the revision, new files included.
files:
  a.md: |
    An old wrng line.
run: |-
  git init -q .; git add -A; git -c user.name=t -c user.email=t@example.org commit -qm one; printf 'A nwe line.\n' >>a.md; echo tpyo >'b c.md'; spellines --changed HEAD a.md 'b c.md'
stdout: |
  a.md:2:3: nwe
  b c.md:1:1: tpyo
status: 1
