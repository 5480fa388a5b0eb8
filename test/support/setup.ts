import fc from "fast-check";

// The same inputs on every run. To explore, set SEED, and RUNS to multiply the number of cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
