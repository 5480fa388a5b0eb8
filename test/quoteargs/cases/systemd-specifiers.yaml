why: For a unit file, $ and % are doubled.
run: quoteargs --via systemd /bin/date '+%F $HOME' | grep -cF '+%%F $$HOME'
stdout: |
  1
