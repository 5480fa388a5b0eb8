why: Each format shows both words. SARIF's fix changes only the wrong one, and there is none for a hyphenated word.
files:
  a.md: |
    It is a **empty** list of
    of names that we reci-
    eve daily.
run: |
  for format in tsv jsonl github; do spellines --typos --format $format a.md | head -2; done
  spellines --typos --show-line a.md | head -3
  spellines --typos --words a.md
  spellines --typos --format sarif a.md | grep -o '"replacements":[^]]*\]\|"fixes":\[\]'
stdout: |
  a.md	1	7	a empty	an empty
  a.md	1	24	of of	of
  {"file":"a.md","line":1,"column":7,"word":"a empty","suggestions":["an empty"],"sure":true}
  {"file":"a.md","line":1,"column":24,"word":"of of","suggestions":["of"],"sure":true}
  ::error file=a.md,line=1,col=7,endColumn=15,title=Spelling::Likely typo "a empty"; try an empty
  ::error file=a.md,line=1,col=24,endColumn=25,title=Spelling::Likely typo "of of"; try of
  a.md:1:7: a empty -> an empty
      It is a **empty** list of
            ^^^^^^^^^
  a empty
  of of
  recieve
  "replacements":[{"deletedRegion":{"startLine":1,"startColumn":7,"endColumn":8},"insertedContent":{"text":"an"}}]
  "replacements":[{"deletedRegion":{"startLine":1,"startColumn":23,"endColumn":26},"insertedContent":{"text":""}}]
  "fixes":[]
status: 0
