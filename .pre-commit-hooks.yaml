# Hooks for pre-commit (https://pre-commit.com). docs/spellines.md shows how to use them.
- id: spellines
  name: spellines --typos
  description: Report likely typos in documents, comments and strings
  entry: spellines --typos
  language: node
  types: [text]
  # pre-commit names each file, and a named file is always checked. A walk would pass these by.
  exclude: '(?i)[-.]lock(file|\.json|\.ya?ml|\.toml|\.hcl)?$|(^|/)(npm-shrinkwrap\.json|go\.(work\.)?sum)$|[-.]min\.\w+$|\.(map|svg)$'
  require_serial: true

- id: spellines-dictionary
  name: spellines
  description: Check documents against a dictionary
  entry: spellines
  language: node
  types: [text]
  files: '(?i)\.(md|markdown|mdx|rst|adoc|asciidoc|tex|html?|ipynb)$'
  require_serial: true
