import { testCases } from "../support/cases.js";

testCases(import.meta.url);
