why: |-
  MediaWiki: two header rows, references, sort keys, inline styles
files:
  in.html: |-
    <meta charset=utf-8><table class="wikitable sortable"><caption>Peaks</caption><tbody><tr><th rowspan="2">Peak</th><th colspan="2">Height<sup class="reference"><a href="#n1"><span>&#91;</span>1<span>&#93;</span></a></sup></th></tr>
    <tr><th>m</th><th>ft</th></tr><tr><th scope="row"><span class="flagicon"><img alt="" src="f.png">&nbsp;</span><a href="/wiki/Tor" title="Tor (hill)">Tor</a>
    </th><td><style data-mw-deduplicate="T:1">.mw-parser-output .n{white-space:nowrap}</style><span style="display:none" class="sortkey">7003♠</span>1,200</td><td><link rel="mw-deduplicated-inline-style" href="mw-data:T:1">3,937</td></tr></tbody></table>
run: htmltable2tsv in.html
stdout: |
  Peak	Height[1]	Height[1]
  Peak	m	ft
  Tor	1,200	3,937
