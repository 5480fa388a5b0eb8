why: a Windows redirect; the BOM goes, CRLF stays
files:
  in.log: !bytes "\
    \xff\xfe\e\x00[\x003\x002\x00m\x00g\x00r\x00\xfc\x00n\x00 \x00=\xd8B\xde\e\x00[\x000\x00\
    m\x00\r\x00\n\
    \x00"
run: ansistrip in.log
stdout: "grün 🙂\r\n"
