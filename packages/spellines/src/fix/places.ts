/** What a file's place in its project says of whose words it holds. Paths start at the project's top. */
import { kindOfName } from "../read/modes.js";

const folderCalled = (names: string): RegExp => new RegExp(`(?:^|/)[._]*(?:${names})_*/`, "i");

const VENDORED = folderCalled(
  "vendor(?:s|ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|godeps|subprojects|submodules|pods|carthage|" +
    "node_modules|bower_components|(?:site|dist)-packages",
);
const GENERATED_FOLDER = folderCalled("(?:auto-?)?generated|dist");
const GENERATED_NAME = /[._-](?:generated|pb2?(?:_grpc)?)\.[^/]+$|\.(?:gen|g|designer)\.\w+$/i;

const LICENCE_FOLDER = folderCalled("licen[cs]es");
const LICENCE_NAME =
  /(?:^|[/._-])(?:(?:un)?licen[cs]es?|copying\d?|copyright)(?:[._-][^/]*)?$|(?:^|\/)(?:(?:third[-_]?party[-_]?)?notices?|patents|eula|ofl|[al]?gpl|g?fdl|mpl|apache)(?:-?v?\d[\d.]*)?(?:\.\w+)?$/i;

/** These hold test data wherever they are. */
const DATA_FOLDER = folderCalled(
  "(?:[\\w.-]*[-_.])?(?:fixtures?|snapshots|goldens?|baselines?|expected|cassettes|corpus|corpora)|" +
    "(?:golden|expected)[-_][\\w-]+|test[-_]?(?:data|files?|cases?|inputs?|outputs?|resources|assets|fixtures|vectors)",
);
const EXPECTED_OUTPUT =
  /[/._-](?:expected|golden|snap|approved|verified|baseline|fixture|stderr|stdout)(?:[._-](?:out(?:put)?|results?))?(?:\.\w+)?$/i;
const TEST_FOLDER = folderCalled(
  "(?:[\\w.-]*[-_.]|unit|self|js)?tests?|tests?[-_.][\\w.-]+|test-?suites?|t|e2e|regress(?:ions?)?",
);
/** These hold tests in some projects, and a specification or a library in others. */
const MAYBE_TEST_FOLDER = folderCalled("specs?|testing");
/** Among tests, these hold the data, even if it is named like a test. */
const INPUT_FOLDER = folderCalled(
  "[\\w.-]*(?:data|files|examples|samples?|cases|inputs?|outputs?|results|resources|assets|snippets|sources?|roots)",
);
const TEST_PROGRAM =
  /\/(?:test[-_][^/]+|[^/]+[-_.](?:tests?|spec)|[^/]*[a-z\d](?:Tests?|Spec)|conftest|(?:\w+_)?helpers?|utils?|support)\.\w+$/;
const OUTPUT_EXTENSION = /\.(?:out|output|err|exp|expect|ok|ref|result)$/;

/** JSON and its kin are data, whatever they are called. */
const isProgram = (path: string): boolean => kindOfName(path) === "source" && !/\.(?:json\w?|ya?ml|toml)$/i.test(path);

export const isInVendoredPlace = (path: string): boolean => VENDORED.test(path);

export const isInGeneratedPlace = (path: string): boolean => GENERATED_FOLDER.test(path) || GENERATED_NAME.test(path);

export const isLicence = (path: string): boolean =>
  (LICENCE_FOLDER.test(path) || LICENCE_NAME.test(path)) && !isProgram(path);

/** Among tests, all is data but the tests themselves and their README. `siblings` gives the names in its folder. */
export function isTestData(path: string, siblings: () => readonly string[]): boolean {
  if (DATA_FOLDER.test(path) || (EXPECTED_OUTPUT.test(`/${path}`) && !isProgram(path))) return true;
  const tests = TEST_FOLDER.exec(path);
  const folder = tests ?? MAYBE_TEST_FOLDER.exec(path);
  const inside = folder ? path.slice(folder.index + folder[0].length) : "";
  if (INPUT_FOLDER.test(inside)) return true;
  if (tests && !/^readme\b[^/]*$/i.test(inside) && !(isProgram(path) && TEST_PROGRAM.test(path))) return true;
  // A file that has its expected output beside it is a test's input.
  const name = path.slice(path.lastIndexOf("/") + 1);
  const stem = name.replace(/\.[^.]*$|$/, ".");
  const isOutput = (other: string): boolean =>
    (EXPECTED_OUTPUT.test(other) && !isProgram(other)) || (folder !== null && OUTPUT_EXTENSION.test(other));
  return siblings().some((other) => other !== name && other.startsWith(stem) && isOutput(other));
}
