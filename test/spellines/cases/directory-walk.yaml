why: A directory gives its documents in name order, without what git ignores, hidden files and binaries.
files:
  docs/a.md: |
    wrng
  docs/sub/b.rst: |
    tpyo
  docs/build/c.md: |
    wrng
  docs/.hidden.md: |
    wrng
  ".gitignore": |
    build/
run: git init -q .; cp /bin/ls docs/tool.txt; spellines docs 2>/dev/null
stdout: |
  docs/a.md:1:1: wrng
  docs/sub/b.rst:1:1: tpyo
status: 1
