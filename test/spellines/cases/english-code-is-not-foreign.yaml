why: A few short command or variable names must not make an English file pass for a foreign one and hide its strings.
files:
  a.sh: |
    #!/bin/sh
    [ "$#" -ne 0 ] && openssl x509 -outform der
    ls -la
    du -sh .
    echo "We did not recieve the file that you asked for"
run: |-
  spellines --typos a.sh | cut -d' ' -f2
stdout: |
  recieve
