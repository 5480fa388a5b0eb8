/** What a file's place in its project says of whose words it holds. Paths start at the project's top. */
import { basename, dirname } from "node:path";
import { kindOfName } from "../read/modes.js";

const folderCalled = (names: string): RegExp => new RegExp(`(?:^|/)[._]*(?:${names})_*/`, "i");

const VENDORED = folderCalled(
  "vendor(?:s|ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|godeps|subprojects|submodules|pods|carthage|" +
    "node_modules|bower_components|(?:site|dist)-packages",
);
/** Libraries and build scripts that projects copy in as single files. */
const VENDORED_NAME =
  /(?:^|\/)(?:(?:jquery|modernizr|underscore|lodash)(?:[-.][\w.-]+)?\.js|(?:bootstrap|normalize)\.css|sqlite3\.[ch]|stb_\w+\.h|gradlew|mvnw|config\.(?:guess|sub)|ltmain\.sh|install-sh|depcomp|texinfo\.tex)$/;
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
  /[/._-](?:expected|golden|snap|approved|verified|baseline|fixture|stderr|stdout)(?:[._-](?:out(?:put)?|results?))?(?:\.\w+)?$|[/._-]out(?:put)?\.txt$/i;
const EXPECTED_FOLDER = /^(?:expected|golden)[\w-]*$/i;
const TEST_FOLDER = folderCalled(
  "(?:[\\w.-]*[-_.]|unit|self|js)?tests?|tests?[-_.][\\w.-]+|test-?suites?|t|e2e|regress(?:ions?)?",
);
/** These hold tests in some projects, and a specification, a library or a tutorial in others. */
const MAYBE_TEST_FOLDER = folderCalled("specs?|testing|cases|examples?|samples?");
/** Among tests, these hold the data, even if it is named like a test. */
const INPUT_FOLDER = folderCalled(
  "[\\w.-]*(?:data|files|examples|samples?|cases|inputs?|outputs?|results|resources|assets|snippets|sources?|roots)",
);
const TEST_PROGRAM =
  /\/(?:test[-_][^/]+|[^/]+[-_.](?:tests?|spec)|[^/]*[a-z\d](?:Tests?|Spec)|conftest|(?:\w+_)?helpers?|utils?|support)\.\w+$/;
const OUTPUT_EXTENSION = /\.(?:out|output|err|exp|expect|ok|ref|result)$/;

/** JSON and its kin are data, whatever they are called. */
const isProgram = (path: string): boolean => kindOfName(path) === "source" && !/\.(?:json\w?|ya?ml|toml)$/i.test(path);

export const isInVendoredPlace = (path: string): boolean => VENDORED.test(path) || VENDORED_NAME.test(path);

export const isInGeneratedPlace = (path: string): boolean => GENERATED_FOLDER.test(path) || GENERATED_NAME.test(path);

export const isLicence = (path: string): boolean =>
  (LICENCE_FOLDER.test(path) || LICENCE_NAME.test(path)) && !isProgram(path);

/** Among tests, all is data but the tests themselves and their README. `namesIn` lists a folder of the project. */
export function isTestData(path: string, namesIn: (folder: string) => readonly string[]): boolean {
  if (DATA_FOLDER.test(path) || (EXPECTED_OUTPUT.test(`/${path}`) && !isProgram(path))) return true;
  const tests = TEST_FOLDER.exec(path);
  const folder = tests ?? MAYBE_TEST_FOLDER.exec(path);
  const inside = folder ? path.slice(folder.index + folder[0].length) : "";
  if (INPUT_FOLDER.test(inside)) return true;
  if (tests && !/^readme\b[^/]*$/i.test(inside) && !(isProgram(path) && TEST_PROGRAM.test(path))) return true;
  // A folder or a file that has its expected output beside it is a test's input.
  const aboveInputs = /^(|.*\/)inputs?\//.exec(path)?.[1];
  if (aboveInputs !== undefined && namesIn(aboveInputs).some((name) => EXPECTED_FOLDER.test(name))) return true;
  const name = basename(path);
  const stem = name.replace(/\.[^.]*$|$/, ".");
  const isOutput = (other: string): boolean =>
    (EXPECTED_OUTPUT.test(other) && !isProgram(other)) || (folder !== null && OUTPUT_EXTENSION.test(other));
  return namesIn(dirname(path)).some((other) => other !== name && other.startsWith(stem) && isOutput(other));
}
