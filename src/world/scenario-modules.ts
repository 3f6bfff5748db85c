import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkString, fromText, type LuaFunction, native, toText, type Vm } from "../vm/index.ts";
import { UsageError, unreadable } from "./errors/usage-error.ts";
import { encodingProblem } from "./files/encoding.ts";
import { refusingFatally, type Sources } from "./sources.ts";

export function readScenario(file: string): string {
  let text: string;
  try {
    text = readFileSync(file, "latin1");
  } catch (error) {
    throw unreadable(`the scenario ${file}`, error);
  }
  const problem = encodingProblem(text);
  if (problem) throw new UsageError(`${file}: ${problem}`);
  return text;
}

/** Where a scenario's own modules may be: beside it, or one folder up, shared between folders of scenarios. */
export function moduleFoldersOf(scenario: string): string[] {
  return [dirname(scenario), join(dirname(scenario), "..")];
}

/** A `package.loaders` entry for scenarios' modules. It answers scenario code only, so mods cannot use it. */
export function createScenarioLoader(vm: Vm, sources: Sources, folders: Set<string>): LuaFunction {
  return native("scenario loader", (name) => {
    const parts = toText(checkString(name, 1)).split(/[./\\]/);
    const origins = vm.stack().map(({ chunk }) => sources.originOf(chunk));
    if (origins.find((origin) => origin === "scenario" || origin === "mod") !== "scenario") return undefined;
    const candidates = [...folders].map((folder) => `${join(folder, ...parts)}.lua`);
    const file = candidates.find(existsSync);
    if (!file) return fromText(candidates.map((candidate) => `\n\tno file '${candidate}'`).join(""));
    return sources.loadText(
      refusingFatally(() => readScenario(file)),
      file,
      "scenario",
    );
  });
}
