import { expect, test } from "vitest";
import { completionScript } from "./completion.js";
import { choice, flag, path, repeated } from "./table.js";

const spec = {
  name: "tool",
  operands: "command",
  optionsFirst: true,
  options: {
    quiet: flag({ short: "q", help: "don't say [much]" }),
    sort: choice({ value: "KEY", help: "order" }, ["name", "size"]),
    into: repeated(path({ short: "i", value: "DIR", help: "place" }, "directory")),
  },
};

test.each(["bash", "zsh", "fish"])("%s is offered the one negation, and no subcommands", (shell) => {
  const script = completionScript(spec, shell);
  expect(script.match(/no-\w+/g)).toEqual(["no-color"]);
  expect(script).not.toContain(`--completion ${shell}`);
});

test.each([
  ["bash", "in\n    --sort) COMPREPLY=($(compgen -W 'name size' -- \"$word\")); return ;;"],
  ["bash", "-i|--into) compopt -o dirnames; return ;;"],
  ["zsh", "_arguments -s -S -A '-*'"],
  ["zsh", String.raw`'-q[don'\''t say \[much\]]'`],
  ["zsh", "'*-i+[place]:DIR:_files -/'"],
  ["zsh", "'--sort=[order]:KEY:(name size)'"],
  ["zsh", "'*::argument:_normal'"],
  ["fish", String.raw`-s q -l quiet -d 'don\'t say [much]'`],
  ["fish", "tool -l sort -r -f -a 'name size'"],
])("the script for %s has %s", (shell, rule) => {
  expect(completionScript(spec, shell)).toContain(rule);
});
