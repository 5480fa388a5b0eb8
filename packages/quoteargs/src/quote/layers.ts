import { asByteString, type ByteString, formatCount, LimitError, ToolError } from "@pipewrench/core";
import { SHELLS, type Shell } from "./shells.js";
import { systemd } from "./systemd.js";
import { markUnprintable, singleQuote } from "./words.js";

/** A program that hands a command line to a shell. */
export interface Layer {
  /** Set for a layer that is a file: how its words are quoted. Nothing can come before it. */
  readonly ownShell?: Shell;
  /** For a layer that starts the command itself. Throws if it can't. */
  checkProgram?(name: ByteString, followsPipe: boolean): void;
  /** What to give the program so that its shell gets `line`. Throws if nothing would do. */
  carry(line: ByteString): ByteString;
}

const unchanged: Layer = { carry: (line) => line };

/** tmux takes about 16,360 bytes a call. The rest is left for the other arguments and what is typed around the line. */
const TMUX_LONGEST_LINE = 16_000;

/** What send-keys would press instead of type. It finds `0x41` and `User1` even at the start of a longer line. */
const TMUX_KEY = new RegExp(
  "^(?:(?:[CMS]-|0x|User\\d|KP|Mouse|Wheel|(?:Second|Double|Triple)Click)[\\w@%+=:,./-]*|F\\d+|Up|Down|Left|Right|" +
    "Home|End|Enter|Escape|B?Space|B?Tab|IC|Insert|DC|Delete|[NP]Page|Page(?:Up|Down)|Pg(?:Up|Dn)|None|Any)(?= |$)",
  "i",
);

const tmux: Layer = {
  carry(line) {
    if (markUnprintable(line) !== line) {
      throw new ToolError(
        "tmux can't type a control character or invalid UTF-8; " +
          "name a shell that can escape them, with --shell bash, zsh, ksh or fish",
      );
    }
    const typed = asByteString(line.replace(TMUX_KEY, "'$&'"));
    if (typed.length <= TMUX_LONGEST_LINE) return typed;
    throw new LimitError(
      `the line has ${formatCount(typed.length)} bytes, and tmux's limit is ${formatCount(TMUX_LONGEST_LINE)}; ` +
        "write it to a script and send the script's name",
    );
  },
};

function oneLine(line: ByteString, place: string): ByteString {
  if (!line.includes("\n")) return line;
  throw new ToolError(`${place} can't hold a newline; put the command in a script and run that`);
}

const make: Layer = {
  ownShell: SHELLS.sh,
  carry: (line) => asByteString(oneLine(line, "a recipe line").replaceAll("$", () => "$$")),
};

const cron: Layer = {
  ownShell: {
    // `%` goes outside the quotes, where it also survives a cron that leaves `\%` alone.
    // Debian's cron halves two backslashes that touch, so quotes part them.
    quote(word) {
      const inQuotes = singleQuote(word, /(['%])/, (character) => (character === "%" ? "%" : "\\'"));
      return asByteString(inQuotes.replace(/\\(?=\\)/g, "\\''"));
    },
  },
  carry: (line) => asByteString(oneLine(line, "a crontab line").replaceAll("%", "\\%")),
};

export const LAYER_NAMES = ["ssh", "sh", "tmux", "make", "cron", "systemd"] as const;
export type LayerName = (typeof LAYER_NAMES)[number];
export const LAYERS: Readonly<Record<LayerName, Layer>> = { ssh: unchanged, sh: unchanged, tmux, make, cron, systemd };
