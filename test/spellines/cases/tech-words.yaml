why: --tech accepts the words of computing, names in camel case made of words, and plurals of listed words.
files:
  a.md: |
    Our async middleware calls getUserName on localhost for frobnixes, and recieve is wrong.
  w: |
    frobnix
run: spellines --tech -p w a.md
stdout: |
  a.md:1:72: recieve
status: 1
