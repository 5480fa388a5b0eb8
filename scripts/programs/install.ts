// Runs before the tests.
import { installMissing } from "./apt.js";
import { TEST_PROGRAMS } from "./catalogue.js";

if ((await installMissing(TEST_PROGRAMS)).length > 0) {
  console.error(
    process.env.CI ? "With CI set, no test may be skipped." : "Their tests will be skipped, and named at the end.",
  );
  if (process.env.CI) process.exit(1);
}
