// `pipewrench/tmux` under this package's name, for the tests. tsconfig.json leaves this file out of the build, in which
// the workspace package comes after this one.
export * from "../../workspace/src/public.js";
