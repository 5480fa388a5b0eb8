// Runs before the tests.
import { installMissing } from "./apt.js";
import { TEST_PROGRAMS } from "./catalogue.js";

if (installMissing(TEST_PROGRAMS).length > 0) {
  console.error(process.env.CI ? "With CI set, no test may be skipped." : "The tests that need them will be skipped.");
  if (process.env.CI) process.exit(1);
}
