import { describe } from "vitest";
import { testCases } from "../support/cases.js";

describe("the cases, without libc", () => testCases(import.meta.url, { PIPEWRENCH_PORTABLE: "1" }));
