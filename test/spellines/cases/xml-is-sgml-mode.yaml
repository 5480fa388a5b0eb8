why: aspell has no mode named xml; element names and attributes are skipped.
files:
  doc.xml: |
    <?xml version="1.0"?>
    <itemz kindd="wrng">
      <para>A wrng entry</para>
    </itemz>
run: spellines -d en_US doc.xml
stdout: |
  doc.xml:3:11: wrng
status: 1
