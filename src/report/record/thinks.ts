import { type CallWatcher, isTruthy, Table, type Value } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { Cast } from "./cast.ts";
import type { Journal } from "./journal.ts";
import { LiveTree } from "./live-tree.ts";
import type { Member } from "./member.ts";
import { NodeOrigins } from "./node-origins.ts";
import { method, own } from "./peek.ts";
import type { Watches } from "./watches.ts";

interface Mind {
  bt: Table;
  member: Member;
  live: LiveTree;
  tree: number;
  wasInThread: boolean;
}

/** Records each update of each brain's tree: which nodes it visited, and what each answered. */
export class ThinkRecorder {
  private readonly origins: NodeOrigins;
  private readonly minds = new WeakMap<Table, Mind>();
  private readonly open: Mind[] = [];
  private visiting: LiveTree | undefined = undefined;
  private readonly updates: CallWatcher = { before: (bt) => this.begin(bt), after: (_, bt) => this.end(bt) };
  private readonly visits: CallWatcher = {
    before: (node) => this.visiting?.enter(node),
    after: (_, node) => this.visiting?.leave(node),
  };

  constructor(
    private readonly world: World,
    private readonly watches: Watches,
    private readonly cast: Cast,
    private readonly journal: Journal,
  ) {
    this.origins = new NodeOrigins(world, watches);
    watches.addMethod("BT", "Update", this.updates);
  }

  /** Notes a brain that has started or stopped. */
  sample(member: Member): void {
    const brain = member.inst.get("brain");
    const isStopped = isTruthy(own(brain, "stopped")) || isTruthy(own(brain, "paused"));
    if (brain === undefined || isStopped) this.setTree(member, null);
    else if (member.tree === null) this.setTree(member, this.mindOf(own(brain, "bt"))?.tree ?? null);
  }

  busyEntity(): number | undefined {
    return this.open.at(-1)?.member.id;
  }

  /** A think that never ended was cut short by an error, unless it ran in a coroutine. */
  closeUnfinished(): void {
    for (let mind = this.open.at(-1); mind; mind = this.open.at(-1)) this.end(mind.bt);
  }

  private begin(bt: Value): void {
    const mind = this.mindOf(bt);
    if (!mind || this.open.includes(mind)) return;
    mind.wasInThread = this.world.vm.thread !== this.world.vm.mainThread;
    mind.live.begin();
    this.open.push(mind);
    this.visiting = mind.live;
  }

  private end(bt: Value): void {
    const mind = this.open.at(-1);
    if (!mind || mind.bt !== bt) return;
    this.open.pop();
    this.visiting = this.open.at(-1)?.live;
    if (mind.wasInThread) mind.live.settleFromLastResults();
    this.setTree(mind.member, mind.tree);
    this.journal.add({ type: "think", tick: 0, id: mind.member.id, marks: mind.live.result() });
  }

  private setTree(member: Member, tree: number | null): void {
    if (member.tree !== tree) this.journal.add({ type: "brain", tick: 0, id: member.id, tree });
    member.tree = tree;
  }

  private mindOf(bt: Value): Mind | undefined {
    if (!(bt instanceof Table)) return undefined;
    const root = bt.get("root");
    const known = this.minds.get(bt);
    if (known?.live.isCurrent(root)) return known;

    const inst = bt.get("inst");
    const isMainTree = (own(own(inst, "brain"), "bt") ?? bt) === bt;
    const member = isMainTree ? this.cast.find(inst) : undefined;
    if (!member || !(root instanceof Table)) return undefined;
    member.isAlive = true;
    const live = new LiveTree(root);
    const mind = { bt, member, live, tree: this.numberOf(live), wasInThread: false };
    this.minds.set(bt, mind);
    this.watches.add(method(bt, "Update"), this.updates);
    for (const node of live.nodes) this.watches.add(method(node, "Visit"), this.visits);
    return mind;
  }

  private numberOf({ nodes, parents }: LiveTree): number {
    const key = nodes.map((node, index) => `${parents[index]} ${this.origins.keyOf(node)}`).join("\n");
    return this.journal.numberTree(key, () => nodes.map((node, index) => this.origins.describe(node, parents[index])));
  }
}
