why: --fix must not change the output that a test expects.
files:
  README.md: |
    This is the tool that will recieve the mail.
  a.c: |
    // RUN: cc %s -o %t && %t | FileCheck %s
    // CHECK: we did not recieve the file
    int main(void) { return report(); }
run: |-
  spellines --typos --fix . >/dev/null 2>&1; cat README.md a.c
stdout: |
  This is the tool that will receive the mail.
  // RUN: cc %s -o %t && %t | FileCheck %s
  // CHECK: we did not recieve the file
  int main(void) { return report(); }
