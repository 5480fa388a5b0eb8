why: --fix must not turn a passing test into a failing one by correcting only one side of a fixture.
files:
  tests/fixtures/in.js: |
    // This is the part that we recieve from the user.
  tests/fixtures/in.js.output: |
    // This is the part that we recieve from the user.
run: |-
  spellines --typos --fix . >/dev/null 2>&1; cmp -s tests/fixtures/in.js tests/fixtures/in.js.output && echo same
stdout: |
  same
