/** What the other packages use. Library users get only `public.ts`. */
export type { Palette } from "./colour.js";
export {
  checkpoint,
  commandWords,
  type Environment,
  environment,
  interruption,
  onSignals,
  ownPid,
  terminalSize,
} from "./command/host.js";
export {
  explainListed,
  feed,
  fileListName,
  forEachInput,
  forEachName,
  hintIfTyping,
  isOwnOutput,
  listedNames,
  reportingFailure,
  withInput,
} from "./command/inputs.js";
export { EXIT } from "./command/reporter.js";
export { type Context, printHelp, runCommand } from "./command/run.js";
export { convertingUtf16, decompressing } from "./content/convert.js";
export { Gate } from "./content/gate.js";
export { type Content, SNIFFED_BYTES, sniff } from "./content/sniff.js";
export {
  ClosedPipe,
  causeOf,
  concernsOneSubject,
  errorCode,
  FatalError,
  fatalAbout,
  Interrupted,
  isExpected,
  LimitError,
  ToolError,
  UsageError,
} from "./errors.js";
export { kindOf, STDERR, STDIN, STDOUT, writeAll } from "./io/descriptors.js";
export { readWhole } from "./io/drive.js";
export { Input } from "./io/input.js";
export { lineListSplitter } from "./io/name-list.js";
export { Output } from "./io/output.js";
export { Collector, type Machine, type MachineFactory, runMachine, type Sink } from "./machine.js";
export type { Rule } from "./options/accept.js";
export * as accept from "./options/accept.js";
export { completionScript } from "./options/completion.js";
export { encodingLabel } from "./options/encoding.js";
export { type CheckedOptions, optionChecker, unlessIndex } from "./options/library.js";
export { checkNeeds } from "./options/needs.js";
export { parseCommandLine } from "./options/parse.js";
export {
  allOptions,
  argumentOf,
  type CommandSpec,
  defineCommand,
  fileListOptions,
  helpLine,
  type OptionsOf,
  type Subcommand,
} from "./options/spec.js";
export { nearest } from "./options/suggest.js";
export * as option from "./options/table.js";
export { processStat } from "./process-stat.js";
export {
  asByteString,
  type ByteString,
  bytes,
  fromByteString,
  joinBytes,
  toBuffer,
  toByteString,
} from "./text/byte-string.js";
export { ChunkEncoder } from "./text/chunk-encoder.js";
export { type DecodeOptions, Decoder, decodeText, looksLikeUtf8, PlainDecoder } from "./text/decoder.js";
export { byteOrderMark, declaredEncoding, xmlEncoding } from "./text/encodings.js";
export { escapeTsv, escapeTsvAndControls, nameField, printable, quoted } from "./text/escape.js";
export { csvField, formatCount, formatDuration, formatSize, json, jsonLine, looksLikeFormula } from "./text/formats.js";
export { Splitter } from "./text/splitter.js";
export { decodeEscapingInvalid } from "./text/utf8.js";
export { columnsOf } from "./text/width.js";
export { tuneV8 } from "./tune-v8.js";
export { type KernelInstance, startKernel } from "./wasm.js";
