why: --typos reports mistakes with their correction, and no jargon or names.
files:
  a.md: |
    Kubernetes and Zorblatt recieve the protobuf via frobnicator.
    Teh end.
run: spellines --typos a.md
stdout: |
  a.md:1:25: recieve -> receive
  a.md:2:1: Teh -> The
status: 1
