import { disagrees, type Figures, type Result } from "./measure.js";

const COLUMNS = ["Command", "Input", "Time", "Memory", "Peer", "Its time", "Our speed"];

const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
const seconds = (figures: Figures): string => `${Number(figures.seconds.toPrecision(3))} s`;
const ratio = (value: number): string => `${value.toFixed(value < 1.5 ? 2 : value < 100 ? 1 : 0)}×`;

export const TABLE_HEAD = `${row(COLUMNS)}\n${row(COLUMNS.map(() => "---"))}`;

function peerCells(result: Result, entry: Result["peers"][number]): string[] {
  const { peer, figures } = entry;
  if (!figures) return [peer.name, "not installed", ""];
  const remark = disagrees(result, entry) ? "DISAGREES" : peer.differs;
  const name = remark ? `${peer.name} (${remark})` : peer.name;
  return [name, seconds(figures), ratio(figures.seconds / result.ours.seconds)];
}

export function tableRows(result: Result): string {
  const { contest, ours } = result;
  const own = [`\`${contest.title}\``, contest.input, seconds(ours), `${Math.round(ours.megabytes)} MB`];
  const peers = result.peers.length > 0 ? result.peers.map((entry) => peerCells(result, entry)) : [["", "", ""]];
  return peers.map((cells, index) => row([...(index === 0 ? own : own.map(() => "")), ...cells])).join("\n");
}
