why: An awk program with $2 and a pipe reach the remote shell.
files:
  ssh: |
    #!/bin/sh
    # stands in for ssh: drops the host, joins the rest with spaces
    shift
    exec ${LOGIN:-sh} -c "$*"
run: |-
  chmod +x ssh; ./ssh host "$(quoteargs --via ssh --pipe :: printf '%s\n' 'Mem: 7986 12' 'Swap: 0 |' :: awk '/^Mem:/ {print $2}')"
stdout: |
  7986
