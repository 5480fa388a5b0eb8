why: Node decodes argv lossily; invalid UTF-8 and a trailing empty word must survive.
files:
  show: |
    #!/bin/sh
    for a do printf '%s\0' "$a"; done
run: chmod +x show; sh -c "$(quoteargs ./show $'a\xffb' $'\xef\xbf\xbd' '')" | od -An -tx1
stdout: " 61 ff 62 00 ef bf bd 00 00\n"
