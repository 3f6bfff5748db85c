import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { UsageError } from "./errors/usage-error.ts";
import { MEGABYTE } from "./files/file-tree.ts";
import { packageRoot } from "./package-root.ts";

type Reply<Result> = { result: Result; isWorn: boolean } | { misuse: string };
type Listener<Note> = (note: Note) => void;

const MEGABYTES_A_WORKER = 2048;
/** A worker with more than this share of its heap in use after a task makes way for a new one. */
const WORN = 0.4;
/** As Node says it, and as the VM does. */
const OUT_OF_MEMORY = ["ERR_WORKER_OUT_OF_MEMORY", "OutOfMemory"];

/** A worker ended during a task, usually for want of memory. */
export class WorkerDied extends Error {}

export function defaultWorkerCount(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / MEGABYTE / MEGABYTES_A_WORKER)));
}

/** Runs tasks, in the order given, on up to `size` threads of a bundle in dist that calls `serveTasks`. */
export class WorkerPool<Task, Result, Note = never> {
  private readonly idle: Worker[] = [];
  private readonly busy = new Set<Worker>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private isClosed = false;

  constructor(
    private readonly bundle: string,
    private readonly setup: unknown,
    private size: number,
    private readonly megabytes = MEGABYTES_A_WORKER,
  ) {}

  /** Rejects with the worker's UsageError, or with WorkerDied, which costs no other task. */
  async run(task: Task, onNote?: Listener<Note>): Promise<Result> {
    if (this.running < this.size) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (this.isClosed) throw new WorkerDied("the pool has closed");
      return await this.runOn(this.idle.pop() ?? this.start(), task, onNote);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  /** Makes room for one more worker. */
  grow(): void {
    this.size++;
    const next = this.waiting.shift();
    if (next) this.running++;
    next?.();
  }

  /** Stops the tasks that are still running. Idle workers end by themselves, once what they printed has gone out. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.idle.splice(0).map(retire), ...[...this.busy].map((worker) => worker.terminate())]);
  }

  private start(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: this.megabytes };
    return new Worker(join(packageRoot(), "dist", this.bundle), { workerData: this.setup, resourceLimits });
  }

  private async runOn(worker: Worker, task: Task, onNote?: Listener<Note>): Promise<Result> {
    this.busy.add(worker);
    const reply = await replyTo<Result, Note>(worker, task, onNote).finally(() => this.busy.delete(worker));
    if (this.isClosed || ("isWorn" in reply && reply.isWorn)) await retire(worker);
    else this.idle.push(worker);
    if ("misuse" in reply) throw new UsageError(reply.misuse);
    return reply.result;
  }
}

function replyTo<Result, Note>(worker: Worker, task: unknown, onNote?: Listener<Note>): Promise<Reply<Result>> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number) => reject(new WorkerDied(`its thread ended with code ${code}`));
    const onError = (error: NodeJS.ErrnoException) =>
      reject(OUT_OF_MEMORY.includes(error.code ?? error.name) ? new WorkerDied("its thread ran out of memory") : error);
    const onMessage = (message: Reply<Result> | { note: Note }) => {
      if ("note" in message) return onNote?.(message.note);
      worker.off("exit", onExit).off("error", onError).off("message", onMessage);
      resolve(message);
    };
    worker.on("exit", onExit).on("error", onError).on("message", onMessage);
    worker.postMessage({ task });
  });
}

function retire(worker: Worker): Promise<unknown> {
  worker.postMessage(undefined);
  return new Promise((resolve) => worker.once("exit", resolve));
}

/** The worker's side. `prepare` gets the pool's setup before the first task, and returns what runs each. */
export function serveTasks<Setup, Task, Result, Note>(
  prepare: (setup: Setup, tell: Listener<Note>) => (task: Task) => Result | Promise<Result>,
): void {
  let run: ReturnType<typeof prepare> | undefined;
  const reply = async (task: Task): Promise<Reply<Result>> => {
    try {
      run ??= prepare(workerData, (note) => parentPort?.postMessage({ note }));
      const result = await run(task);
      const heap = getHeapStatistics();
      return { result, isWorn: heap.used_heap_size > heap.heap_size_limit * WORN };
    } catch (error) {
      if (error instanceof UsageError) return { misuse: error.message };
      throw error;
    }
  };
  parentPort?.on("message", async (order?: { task: Task }) => {
    if (order) parentPort?.postMessage(await reply(order.task));
    else parentPort?.close();
  });
}
