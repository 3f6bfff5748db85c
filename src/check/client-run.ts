import type { WorldOptions } from "../world/index.ts";
import { WorkerDied, type WorkerPool } from "../world/worker-pool.ts";
import type { Pass, PassSetting } from "./check-once.ts";
import { clientPass, wantsClient } from "./client/index.ts";
import { Findings } from "./finding.ts";
import { Loader } from "./loader.ts";
import { Coverage } from "./running/coverage.ts";
import { PassContext } from "./running/further-pass.ts";
import { openSearch } from "./running/open-search.ts";
import type { Session } from "./running/session.ts";
import { cloneable, type Note, type TaskSetup } from "./worker-task.ts";

/*
 * The client's trials and the server's search take nothing from each other: both start from the opened world, and
 * each has its own findings and coverage. So the report is the same whether one thread does both, or two do.
 */

export type ClientOutcome = Omit<Pass, "mods">;

export interface ClientTask extends TaskSetup {
  kind: "client";
  half: PassSetting["half"];
}

export type SpareThread = WorkerPool<ClientTask, ClientOutcome, Note>;

const NOTHING: ClientOutcome = { findings: [], trials: 0, coverage: [], notRun: [] };
const UNHEARD: WorldOptions = { fault: () => {}, art: () => {} };

/** Starts the client's trials on the spare thread, if there is one. Call what it returns once the search is over. */
export function startClient(setting: PassSetting) {
  const { spareThread, options, only, effort, half } = setting;
  const task: ClientTask = { kind: "client", options: cloneable(options), only, effort, half };
  const mayBeWanted = wantsClient({ ...setting, select: undefined }, setting.sources);
  const pending = mayBeWanted ? spareThread?.run(task, (note) => pass(note, setting)).catch(ignoreDeath) : undefined;
  // After a failure elsewhere, nobody waits for it.
  pending?.catch(() => {});
  return async (session: Session, loader: Loader, coverage: Coverage): Promise<ClientOutcome> =>
    wantsClient(setting, loader.sources) ? ((await pending) ?? tryClient(setting, session, loader, coverage)) : NOTHING;
}

/** The spare thread's side. It opens a server of its own, whose faults the search reports. */
export function runClientTask(given: PassSetting): ClientOutcome {
  const setting = { ...given, options: { ...given.options, ...UNHEARD } };
  const coverage = new Coverage(setting.sources);
  try {
    const loader = new Loader(setting.options, setting.sources, new Findings());
    const opened = openSearch({ ...setting, progress: () => {} }, loader, new Findings(), coverage);
    return opened && wantsClient(setting, loader.sources)
      ? tryClient(setting, opened.search.session, loader, coverage)
      : NOTHING;
  } finally {
    coverage.probe.stop();
  }
}

function tryClient(setting: PassSetting, session: Session, loader: Loader, coverage: Coverage): ClientOutcome {
  const findings = new Findings(setting.onFinding);
  const context = new PassContext(setting, findings, session, loader);
  session.reset();
  const files = coverage.aside(() => clientPass(context));
  return { findings: findings.sorted(), trials: context.trials, coverage: files, notRun: context.notRun };
}

function pass(note: Note, { options, progress, onFinding }: PassSetting): void {
  if ("warning" in note) options.warn?.(note.warning);
  else if ("finding" in note) onFinding?.(note.finding);
  else progress(note.progress);
}

/** This thread does the work then. */
function ignoreDeath(error: unknown): undefined {
  if (!(error instanceof WorkerDied)) throw error;
}
