why: find lists a folder and its files, and each finding is still printed once.
files:
  d/a.md: |
    We will recieve the mail today.
run: |-
  find d -print0 | spellines --typos -0 | wc -l
stdout: |
  1
