why: Only a real declaration sets an HTML file's encoding, not the word charset in another meta tag's text.
files:
  a.html: |
    <!doctype html><meta name="description" content="Set charset=koi8-r on a server"><meta charset="utf-8">
    <p>“Good” — raed</p>
run: spellines a.html
stdout: |
  a.html:2:13: raed
status: 1
