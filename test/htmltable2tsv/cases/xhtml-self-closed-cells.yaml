why: |-
  XHTML read as HTML: <td/> is an empty cell
files:
  in.html: |-
    <?xml version="1.0" encoding="UTF-8"?>
    <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">
    <html xmlns="http://www.w3.org/1999/xhtml"><head><title>t</title></head><body><table><col/><tr><td/><td>a<br/>b</td><td/></tr><tr><td><a id="k"/>c</td><td/><td>d</td></tr></table></body></html>
run: htmltable2tsv in.html
stdout: "\ta b\t\nc\t\td\n"
