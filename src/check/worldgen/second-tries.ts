import type { WorldOptions } from "../../world/index.ts";
import type { Library } from "../../world/library/library.ts";
import type { Pass, PassSetting } from "../check-once.ts";
import { type Finding, Findings, identityOf } from "../finding.ts";
import { Loader } from "../loader.ts";
import type { Coverage } from "../running/coverage.ts";
import { openSearch, type SearchOptions } from "../running/open-search.ts";
import { NEEDS_A_BOAT } from "../running/verdict.ts";
import { mayComeFromFlatness } from "./flatness.ts";

const NO_FOREST = "this code asks about the map, and check had only the flat world";
const PASSES_ON_A_BOAT = "it passes on a boat, so it is a fault only if it can be on land";
/** Every trial rests on these steps, so a failure in one spoils the whole check. */
const OPENING = ["idle", "join", "stand", "leave"];

/** Searches again elsewhere for what may have failed only because of where it was, and amends the outcome. */
export class SecondTries {
  constructor(
    private readonly setting: PassSetting,
    private readonly coverage: Coverage,
    private readonly library: Library,
    public outcome: Pass,
  ) {}

  /** What passes in the forest is dropped. `forest` is undefined when there is none to be had. */
  async inForest(forest: WorldOptions | undefined, checkAll: (setting: PassSetting) => Promise<Pass>): Promise<void> {
    const { setting, library } = this;
    const readLibrary = (file: string) =>
      library.scripts.read(file.replace(/^scripts\//, ""))?.toString("latin1") ?? "";
    const suspects = this.outcome.findings.filter((finding) =>
      mayComeFromFlatness(finding, setting.sources, readLibrary),
    );
    const errors = suspects.filter(({ severity }) => severity === "error");
    if (errors.length === 0) return;
    if (!forest) {
      const doubt = library.kind === "game" ? NO_FOREST : `${NO_FOREST}; --game tries it in a generated one`;
      this.replace(
        errors,
        errors.map((finding) => ({ ...finding, severity: "warning", doubt })),
      );
      return;
    }
    const options = { ...setting.options, ...forest };
    if (errors.some(({ trial = [], hosted }) => hosted || trial.every(({ cause }) => OPENING.includes(cause)))) {
      const again = await checkAll({ ...setting, options, onPlanned: undefined });
      const { trials, coverage } = this.outcome;
      this.outcome = { ...again, trials: again.trials + trials, coverage: [...again.coverage, ...coverage] };
    } else {
      this.replace(suspects, this.search({ options, only: subjectsOf(suspects) }, "in a generated forest"));
    }
  }

  onBoat(): void {
    const suspects = this.outcome.findings.filter(({ doubt }) => doubt === NEEDS_A_BOAT);
    if (suspects.length === 0 || this.library.kind !== "game") return;
    const found = this.search({ only: subjectsOf(suspects), isOnBoat: true }, "on a boat");
    const passed = suspects.filter((one) => !found.some((other) => identityOf(other) === identityOf(one)));
    this.replace(suspects, [...found, ...passed.map((finding) => ({ ...finding, doubt: PASSES_ON_A_BOAT }))]);
  }

  /** Starts a generated world with a player, so that the mods' prefabs load as generation has placed them. */
  load(worldText: string, what: string): void {
    const found = this.search({ options: { ...this.setting.options, worldText }, only: [] }, `in ${what} as generated`);
    this.replace(
      [],
      found.map((finding) => ({ ...finding, subject: undefined })),
    );
  }

  private search(changes: Partial<SearchOptions>, where: string): Finding[] {
    const progress = (text: string) => this.setting.progress(`${where}: ${text}`);
    const given = { ...this.setting, ...changes, progress };
    // The first search has reported the engine's faults.
    const setting = { ...given, options: { ...given.options, fault: () => {} } };
    const findings = new Findings();
    const opened = openSearch(setting, new Loader(setting.options, setting.sources, findings), findings, this.coverage);
    if (opened && setting.only?.length !== 0) opened.search.run(opened.subjects);
    this.outcome.trials += opened?.search.trial.count ?? 0;
    return findings.sorted().map((finding) => ({ ...finding, doing: `${finding.doing}, ${where}` }));
  }

  private replace(old: Finding[], fresh: Finding[]): void {
    this.outcome.findings = [...this.outcome.findings.filter((finding) => !old.includes(finding)), ...fresh];
  }
}

function subjectsOf(findings: Finding[]): string[] {
  const named = findings.flatMap(
    ({ subject, trial = [] }) => subject ?? ["world", ...trial.map((step) => step.subject)],
  );
  return [...new Set(named)];
}
