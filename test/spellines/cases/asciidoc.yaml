why: In AsciiDoc, listings, attributes, anchors and macro targets are skipped.
files:
  a.adoc: |
    = A titel
    :toclevels: 2

    [[frobx_id]]
    [source,zsh]
    ----
    frobx --qq
    ----

    Run `zorpx` on link:qq.html[the paeg], see <<frobx_id>>.
run: spellines a.adoc
stdout: |
  a.adoc:1:5: titel
  a.adoc:10:33: paeg
status: 1
