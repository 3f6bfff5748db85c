import type { WorldOptions } from "../world/index.ts";

/** Which tests to run. Patterns are Lua's, as in busted. */
export interface Selection {
  filter: string[];
  filterOut: string[];
  tags: string[];
  excludeTags: string[];
}

/** How to run spec files. It is plain data, so that it can go to a worker. */
export interface Plan {
  bare: boolean;
  world: Omit<WorldOptions, "stdout" | "log" | "warn" | "fault" | "art">;
  selection: Selection;
  helper: string | undefined;
  /** Goes before `package.path` under `bare`. */
  lpath: string;
  order: "written" | "sorted" | "shuffled";
  /** Whether `setup` and `teardown` are their lazy forms. */
  lazy: boolean;
  insulatesFiles: boolean;
  bail: boolean;
  /** Names the tests, and runs none. */
  list: boolean;
  coverage: boolean;
  /** The simulated time that one test may take. */
  maxSeconds: number;
  /** A folder for the replay of each failed test. */
  reports: string | undefined;
  /** Whether what specs print goes to stderr, to leave stdout to a report that programs read. */
  printsAside: boolean;
}

/** One spec file on one seed. */
export interface Job {
  file: string;
  seed: number;
}
