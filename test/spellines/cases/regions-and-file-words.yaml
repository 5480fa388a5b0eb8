why: spellines:off and spellines:on enclose what is skipped, and spellines:words accepts words in its file alone.
files:
  a.md: |
    <!-- spellines:words frobnix -->

    <!-- spellines:off -->
    zorpx qq
    <!-- spellines:on -->

    A frobnix wrng.
  b.md: |
    frobnix
run: spellines a.md b.md
stdout: |
  a.md:7:11: wrng
  b.md:1:1: frobnix
status: 1
