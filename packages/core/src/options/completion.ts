import { allOptions, type CommandSpec, type NamedOption, type SHELLS_COMPLETED } from "./spec.js";
import { type Completion, flag } from "./table.js";

/** `--no-color` is a flag of its own to a shell. */
function withNegations(options: readonly NamedOption[]): NamedOption[] {
  return options.flatMap((option) => {
    if (option.negated === undefined) return option;
    const negation = flag({ help: `the same as --${option.long} ${option.negated}` });
    return [option, { ...negation, key: option.key, long: `no-${option.long}` }];
  });
}

function flagsOf({ long, short }: NamedOption): string[] {
  return short ? [`-${short}`, `--${long}`] : [`--${long}`];
}

const subcommandNames = ({ subcommands = [] }: CommandSpec): string[] => subcommands.map(({ name }) => name);

const BASH_ACTIONS: Record<Completion, string> = {
  file: "compopt -o default",
  directory: "compopt -o dirnames",
  command: `compopt -o default; COMPREPLY=($(compgen -c -- "$word"))`,
  pid: `COMPREPLY=($(compgen -W "$(ps -A -o pid=)" -- "$word"))`,
  none: ":",
};

function bashWords(words: readonly string[]): string {
  return `COMPREPLY=($(compgen -W '${words.join(" ")}' -- "$word"))`;
}

/** After a subcommand's name, that command's own script takes over. It is loaded if the shell lacks it. */
function bashSubcommands(spec: CommandSpec): string {
  const names = subcommandNames(spec);
  return `  local command=\${COMP_WORDS[1]}
  case $COMP_CWORD:$command in
    1:-*) ;;
    1:*) ${bashWords([...names, "help"])}; return ;;
    2:help) ${bashWords(names)}; return ;;
    ${names.map((name) => `*:${name}`).join("|")})
      declare -F "_pipewrench_$command" >/dev/null || eval "$(${spec.name} "$command" --completion bash)"
      "_pipewrench_$command" "$@"; return ;;
  esac
`;
}

function bashScript(spec: CommandSpec, options: readonly NamedOption[]): string {
  const valueCases = options
    .filter(({ value }) => value !== undefined)
    .map((option) => {
      const action = option.choices ? bashWords(option.choices) : BASH_ACTIONS[option.completes ?? "none"];
      return `    ${flagsOf(option).join("|")}) ${action}; return ;;`;
    });
  return `_pipewrench_${spec.name}() {
  local word=$2 previous=$3
  # bash cuts --option=value into three words.
  [[ $previous == = ]] && previous=\${COMP_WORDS[COMP_CWORD - 2]}
  COMPREPLY=()
${spec.subcommands ? bashSubcommands(spec) : ""}  case $previous in
${valueCases.join("\n")}
  esac
  case $word in
    -*) ${bashWords(options.flatMap(flagsOf))} ;;
    *) ${BASH_ACTIONS[spec.operands]} ;;
  esac
}
complete -F _pipewrench_${spec.name} ${spec.name}
`;
}

const ZSH_ACTIONS: Record<Completion, string> = {
  file: "_files",
  directory: "_files -/",
  command: "_normal",
  pid: "_pids",
  // A blank would make zsh list the options instead of completing them.
  none: "( )",
};

function zshSubcommands(spec: CommandSpec): string {
  const names = subcommandNames(spec);
  return `  case $CURRENT:$words[2] in
    2:-*) ;;
    2:*) compadd ${names.join(" ")} help; return ;;
    3:help) compadd ${names.join(" ")}; return ;;
    *:(${names.join("|")}))
      shift words; (( CURRENT-- ))
      (( $+functions[_$words[1]] )) || eval "$(${spec.name} $words[1] --completion zsh)"
      _$words[1]; return ;;
  esac
`;
}

function zshScript(spec: CommandSpec, options: readonly NamedOption[]): string {
  const rules = options.flatMap((option) => {
    const help = option.help.replace(/[[\]\\]/g, "\\$&");
    const action = option.choices ? `(${option.choices.join(" ")})` : ZSH_ACTIONS[option.completes ?? "none"];
    return flagsOf(option).map((name) => {
      const start = `${option.repeats ? "*" : ""}${name}`;
      if (option.value === undefined) return `${start}[${help}]`;
      return `${start}${name.startsWith("--") ? "=" : "+"}[${help}]:${option.value}:${action}`;
    });
  });
  rules.push(`*:${spec.operands === "command" ? ":" : ""}argument:${ZSH_ACTIONS[spec.operands]}`);
  return `#compdef ${spec.name}
_${spec.name}() {
${spec.subcommands ? zshSubcommands(spec) : ""}  _arguments -s -S${spec.optionsFirst ? " -A '-*'" : ""} \\
${rules.map((rule) => `    '${rule.replaceAll("'", "'\\''")}'`).join(" \\\n")}
}
# Loaded from fpath, this file is the function's first call. Sourced, it only registers it.
if [[ $funcstack[1] == _${spec.name} ]]; then _${spec.name} "$@"; else compdef _${spec.name} ${spec.name}; fi
`;
}

const FISH_ACTIONS: Record<Completion, string> = {
  file: "-F",
  directory: "-f -a '(__fish_complete_directories)'",
  command: "-f -a '(__fish_complete_subcommand)'",
  pid: "-f -a '(__fish_complete_pids)'",
  none: "-f",
};

function fishSubcommands(spec: CommandSpec): string {
  const names = subcommandNames(spec).join(" ");
  return `function __${spec.name}_subcommands
  set -l words (commandline -opc)[2..-1]
  if not set -q words[1]
    string join \\n ${names} help
  else if test "$words" = help
    string join \\n ${names}
  else if contains -- $words[1] ${names}
    complete -c $words[1] | string length -q; or ${spec.name} $words[1] --completion fish | source
    complete -C (string join ' ' -- (string escape -- $words) (commandline -ct))
  end
end
complete -c ${spec.name} -a '(__${spec.name}_subcommands)'
`;
}

function fishScript(spec: CommandSpec, options: readonly NamedOption[]): string {
  const rules = options.map(({ short, long, value, choices, completes, help }) => {
    const action = choices ? `-f -a '${choices.join(" ")}'` : FISH_ACTIONS[completes ?? "none"];
    const parts = [short && `-s ${short}`, `-l ${long}`, value && `-r ${action}`];
    return `${parts.filter(Boolean).join(" ")} -d '${help.replace(/['\\]/g, "\\$&")}'`;
  });
  const lines = [FISH_ACTIONS[spec.operands], ...rules].map((rule) => `complete -c ${spec.name} ${rule}\n`);
  return lines.join("") + (spec.subcommands ? fishSubcommands(spec) : "");
}

/** A static script, so that pressing Tab need not wait for Node to start. */
export function completionScript(spec: CommandSpec, shell: (typeof SHELLS_COMPLETED)[number]): string {
  return { bash: bashScript, zsh: zshScript, fish: fishScript }[shell](spec, withNegations(allOptions(spec)));
}
