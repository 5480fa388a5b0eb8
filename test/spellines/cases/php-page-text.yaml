why: The text of the page around PHP code is prose, as the first release had it.
files:
  a.php: |
    <?php $title = 1; ?>
    <p>You will recieve the mail in a day.</p>
run: |-
  spellines a.php | grep -c recieve
stdout: |
  1
