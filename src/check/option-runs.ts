import type { Configuration, WorldOptions } from "../world/index.ts";
import type { Pass, PassSetting } from "./check-once.ts";
import { checkServers } from "./check-servers.ts";
import type { FileCoverage, FunctionCoverage } from "./coverage-report.ts";
import { Findings } from "./finding.ts";
import { Loader } from "./loader.ts";
import { halve, type OptionPlan, switchedOn } from "./option-plans.ts";
import type { Subject } from "./running/subjects.ts";
import type { TaskSetup } from "./worker-task.ts";

export interface OptionTask extends OptionPlan, TaskSetup {
  kind: "options";
  /** The subjects that the default configuration has, and the mods that it loads. */
  subjects: string[];
  loaded: string[];
}

const MISSED_FOR_OPTIONS = 0.1;
const SUBJECTS_IN_A_SURPLUS_RUN = 50;

/** Each finding says which configuration gave it. */
export function runPlan({ config, surplus, subjects, loaded }: OptionTask, setting: PassSetting): Promise<Pass[]> {
  const select = surplus === undefined ? undefined : (all: Subject[]) => takeTurns(all, subjects, surplus);
  return checkWith(config, { ...setting, select }, loaded);
}

/** One more run, where much of the mods' code is never made with their default options. */
export async function runSwitchedOn(first: Pass, setting: PassSetting): Promise<Pass[]> {
  const { options, sources, only, effort } = setting;
  const loaded = first.mods.flatMap(({ folder, loaded }) => (loaded ? folder : []));
  if (only || effort === "quick" || loaded.length < sources.length) return [];
  const functions = first.coverage.flatMap((file) => file.functions.filter(({ line }) => line > 0));
  const missed = functions.filter(({ blocks }) => blocks[0].reach === 0);
  const gated = first.coverage.flatMap(gatedIn);
  const config = switchedOn(
    sources.flatMap(({ mod }) => (mod.neededBy ? [] : mod)),
    options.config ?? {},
  );
  if (Object.keys(config).length === 0 || gated.length === 0 || missed.length < functions.length * MISSED_FOR_OPTIONS)
    return [];
  const progress = (text: string, share?: number) => setting.progress(`more options: ${text}`, share);
  return checkWith(config, { ...setting, progress }, loaded);
}

/** The functions that a file's top level would have made in a branch that it did not take. */
function gatedIn({ functions: [top, ...functions] }: FileCoverage): FunctionCoverage[] {
  const skipped = top.blocks.filter(({ reach }) => reach === 0);
  const makes = (line: number) => skipped.some(({ lines }) => Math.min(...lines) <= line && line <= Math.max(...lines));
  return functions.filter(({ line, parent, blocks }) => parent === 0 && blocks[0].reach === 0 && makes(line));
}

/** A shared run that does not load has tried none of its values, so it is run again without those at fault. */
async function checkWith(config: Configuration, setting: PassSetting, loaded: string[]): Promise<Pass[]> {
  if (Object.keys(config).length === 1) return [await checkConfigured(config, setting)];
  let isWhole = false;
  const pass = await checkConfigured(config, {
    ...setting,
    onPlanned: (_, folders) => {
      isWhole = loaded.every((folder) => folders.includes(folder));
    },
    select: (all) => (isWhole ? (setting.select?.(all) ?? all) : undefined),
  });
  if (isWhole) return [pass];

  const faulty = narrow(config, (part) => loadsWith(part, setting, loaded));
  const rest = Object.entries(config).filter(([key]) => !faulty.some((part) => Object.hasOwn(part, key)));
  const passes: Pass[] = [];
  for (const part of faulty) passes.push(await checkConfigured(part, { ...setting, only: [] }));
  return rest.length > 0 ? [...passes, ...(await checkWith(Object.fromEntries(rest), setting, loaded))] : passes;
}

/** The smallest parts, by halving, of a configuration that does not load. */
function narrow(config: Configuration, loads: (part: Configuration) => boolean): Configuration[] {
  const failing = halve(config).filter((half) => !loads(half));
  return failing.length === 0 ? [config] : failing.flatMap((half) => narrow(half, loads));
}

function loadsWith(config: Configuration, setting: PassSetting, loaded: string[]): boolean {
  setting.progress("looking for the value that stops the loading");
  const loader = new Loader(configured(setting.options, config), setting.sources, new Findings());
  loader.start();
  return !loaded.some((folder) => loader.broken.has(folder));
}

async function checkConfigured(config: Configuration, setting: PassSetting): Promise<Pass> {
  const pass = await checkServers({ ...setting, options: configured(setting.options, config) });
  return { ...pass, findings: pass.findings.map((finding) => ({ ...finding, config })) };
}

function configured(options: WorldOptions, config: Configuration): WorldOptions {
  return { ...options, config: { ...options.config, ...config } };
}

/** Keeps the props and what is new, and gives the other subjects a turn each. */
function takeTurns(all: Subject[], usual: string[], turn: number): Subject[] {
  const groups = Math.ceil(usual.length / SUBJECTS_IN_A_SURPLUS_RUN);
  const resting = new Set(usual.filter((_, index) => index % groups !== turn % groups));
  return all.filter(({ name }) => !resting.has(name));
}
