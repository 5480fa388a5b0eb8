import { LAUNCHER_VARIABLE, SCRIPT_MARK } from "../../packages/quoteargs/src/run/launcher.js";
import { FRONT_COMMAND, oldestNode } from "../project.js";
import { writeToDist } from "./write.js";

/** sh is there to give Node this `--`, or Node would act on a user's `--env-file`. BusyBox's `env` has no `-S` for that. */
const NODE = 'node -- "$0" "$@"';

/**
 * If an option looks like --run, has Node print the script that runs the command. Node prints none if the look deceived.
 * Options end at a word that can't be an option's value. `first` is not empty if the first word is the command's name.
 */
const becomeCommand = (first: string): string => `
  pipewrench_may_be_value=${first};
  for pipewrench_word do
    case $pipewrench_may_be_value:$pipewrench_word in
      :--run | 1:--run | :-x* | 1:-x* | :-[!-]*x* | 1:-[!-]*x*)
        set +o allexport;
        pipewrench_script=$(export ${LAUNCHER_VARIABLE}=$$; exec ${NODE}) || exit;
        case $pipewrench_script in *${SCRIPT_MARK}*) eval "\${pipewrench_script#*${SCRIPT_MARK}}"; exit ;; esac;
        break ;;
      :-- | :[!-]* | :) break ;;
      1:-- | 1:[!-]* | 1:) pipewrench_may_be_value= ;;
      *) pipewrench_may_be_value=1 ;;
    esac;
  done;`;

/** For sed: keeps the entries of an environment that dash drops or resets, and quotes each as a word. */
const QUOTE_LOST = String.raw`/^(IFS|OPTIND|PPID)=/!{/^[A-Za-z_]\w*=/d}; /^[^=]+=/!d; s/'/'\\\\''/g; s/.*/'&' /`;

/**
 * dash drops variables whose names are not identifiers, such as bash's exported functions. Linux still has them, and
 * `env` puts them back. bash drops none, and is left out because it may be tracing.
 */
const KEEP_VARIABLES = `
  case \${BASH_VERSION-} in '')
    pipewrench_lost=$({ LC_ALL=C command -p sed -zE "${QUOTE_LOST}"; :; } 2>/dev/null </proc/self/environ);
    case $pipewrench_lost in ?*) eval "exec /usr/bin/env -- $pipewrench_lost"'${NODE}' ;; esac ;;
  esac;`;

/** These hand their environment to tmux, and so to users' programs. */
const TMUX_COMMANDS = ["panepid", "panesnap", "tmuxload"];

function stepsBeforeNode(name: string): string {
  if (name === "quoteargs") return becomeCommand("");
  if (TMUX_COMMANDS.includes(name)) return KEEP_VARIABLES;
  if (name !== FRONT_COMMAND) return "";
  return ` case \${1-} in quoteargs)${becomeCommand("1")}; ${TMUX_COMMANDS.join(" | ")})${KEEP_VARIABLES}; esac;`;
}

/**
 * Writes the file in bin/ that starts a command. To JavaScript, its line of sh is a string and a comment. The rest is in
 * old JavaScript, so that an old Node can say what is wrong. Without a listener, SIGUSR1 would open Node's debugger.
 */
export function writeLauncher(name: string): void {
  const [major, minor] = oldestNode.split(".");
  const launcher = `#!/bin/sh
":" //;${stepsBeforeNode(name).replace(/\n */g, " ")} exec ${NODE}
process.on("SIGUSR1", function () {});
var version = process.versions.node.split(".").map(Number);
if (version[0] > ${major} || (version[0] === ${major} && version[1] >= ${minor})) {
  require("../commands/${name}.js");
} else {
  console.error("${name}: needs Node ${oldestNode} or later, and " + process.execPath + " is " + process.versions.node);
  process.exit(2);
}
`;
  writeToDist(`bin/${name}`, launcher, 0o755);
}
