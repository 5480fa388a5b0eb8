why: |-
  In MDX, imports, components' attributes, expressions and heading ids are skipped, and a component's text is prose.
files:
  a.mdx: |
    import Zorpx from './zorpx'

    ## Start {/*frobx-id*/}

    <Zorpx kindx="wrng">

      Text insdie {propsx.namex}.

    </Zorpx>
run: spellines a.mdx
stdout: |
  a.mdx:7:8: insdie
status: 1
