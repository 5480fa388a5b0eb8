why: a manifest works from another directory, with any name
run: |-
  mkdir p; touch p/a p/$'t\tb\xff'; find p -type f -print0 | splitdir -0 --into d --manifest m >/dev/null; (cd p; splitdir --undo ../m >/dev/null); test -e p/a -a -e p/$'t\tb\xff'
stdout: ""
