import { TICKS_PER_SECOND } from "../engine/index.ts";
import { toText } from "../vm/index.ts";
import { type Failure, type Frame, printable, printableLine, type World } from "../world/index.ts";
import { Journal } from "./record/journal.ts";
import { Recorder } from "./record/recorder.ts";
import { ReplayBuilder } from "./replay/builder.ts";
import type { Replay } from "./replay/replay.ts";
import { type Crash, type Header, type Place, TRACE_SCHEMA } from "./trace.ts";
import { TraceFile } from "./trace-file.ts";

export interface RecordingOptions {
  title: string;
  /** A file to write the trace to, as the run goes. */
  trace?: string;
  /** Keeps nothing in memory, so the replay comes out empty. */
  traceOnly?: boolean;
}

/** Records a world, through any reloads, from now until `finish`. The world need not have started. */
export class Recording {
  private readonly journal = new Journal();
  private readonly builder: ReplayBuilder;
  private readonly traceFile: TraceFile | undefined;
  private readonly stopListening: (() => void)[];
  private recorder: Recorder | undefined;
  private tick: number;
  private isFinished = false;

  constructor(
    private readonly world: World,
    private readonly options: RecordingOptions,
  ) {
    const header: Header = {
      schema: TRACE_SCHEMA,
      title: printableLine(options.title),
      library: world.library.kind,
      seed: world.seed,
      mods: world.mods.map(({ folder }) => printableLine(toText(folder))),
      ticksPerSecond: TICKS_PER_SECOND,
    };
    this.tick = world.ticks;
    this.builder = new ReplayBuilder(header);
    this.traceFile = options.trace === undefined ? undefined : new TraceFile(options.trace);
    this.traceFile?.add([{ type: "header", ...header }]);
    this.stopListening = [world.onTick(() => this.sample()), world.onScriptsLoaded(() => this.attach())];
    if (world.isRunning) this.attach();
  }

  /** Stops recording. With a failure, the replay ends at it. */
  finish(failure?: Failure): Replay {
    if (this.isFinished) return this.builder.replay;
    this.isFinished = true;
    for (const stop of this.stopListening) stop();
    const crash = failure && describeCrash(failure, this.recorder?.busyEntity());
    try {
      this.sample();
      this.journal.add({ type: "end", tick: 0, crash });
      this.publish();
    } finally {
      this.recorder?.stop();
      this.traceFile?.close();
    }
    return this.builder.replay;
  }

  private attach(): void {
    if (this.recorder) {
      this.recorder.removeEverything();
      this.recorder.stop();
      this.journal.add({ type: "reload", tick: 0 });
    }
    this.recorder = new Recorder(this.world, this.journal);
  }

  private sample(): void {
    this.tick = Math.max(this.tick, this.world.ticks);
    this.recorder?.sample(this.tick);
    this.publish();
  }

  private publish(): void {
    const records = this.journal.take(this.tick);
    this.traceFile?.add(records);
    if (!this.options.traceOnly) for (const record of records) this.builder.add(record);
  }
}

function describeCrash({ message, site, sourceLine, frames }: Failure, id: number | undefined): Crash {
  const placeOf = ({ file, line }: Frame): Place => ({ file: printableLine(file), line });
  return {
    message: printable(message),
    site: site && { ...placeOf(site), source: sourceLine && printableLine(sourceLine.trim()) },
    stack: frames.filter(({ origin }) => origin !== "host" && origin !== "dstlab").map(placeOf),
    id,
  };
}
