import type { Value } from "../../vm/index.ts";
import { pack } from "../scripts.ts";
import type { Simulation } from "../simulation.ts";

export const MASTER_SHARD = "1";

export interface ShardRole {
  id: string;
  /** A secondary shard takes its clock from the master. */
  isSecondary: boolean;
}

/** A net variable of the entity that has the ShardNetwork. */
interface SharedVariable {
  readonly name: string;
  held: unknown;
  divergent: boolean;
  set(held: unknown): void;
}

export interface ShardRpc {
  handler: string;
  /** The RPC's code, after its mod's namespace if it has one. */
  address: Value[];
  /** Undefined for every shard. */
  recipients: string[] | undefined;
  args: Value[];
}

/** This server's part in a cluster. Whoever runs the shards carries its messages to the others after each tick. */
export class ShardState {
  readonly id: string;
  readonly isSecondary: boolean;
  /** The entity whose net variables go from the master to the other shards. */
  networkGuid: number | undefined = undefined;
  isLinked = false;
  readonly sentRpcs: ShardRpc[] = [];
  /** The shard that each leaving user is bound for. */
  readonly departures = new Map<string, string>();
  /** The user flags of each player on the secondary shards. */
  secondaryPlayers: number[] = [];
  wantsSave = false;
  private readonly variables = new Map<string, SharedVariable>();
  private readonly changed = new Set<string>();

  constructor(
    private readonly sim: Simulation,
    { id, isSecondary }: ShardRole = { id: MASTER_SHARD, isSecondary: false },
  ) {
    this.id = id;
    this.isSecondary = isSecondary;
  }

  declare(guid: number, variable: SharedVariable): void {
    if (guid === this.networkGuid) this.variables.set(variable.name, variable);
  }

  noteChange(guid: number, name: string): void {
    if (guid === this.networkGuid) this.changed.add(name);
  }

  /** Gives a shard that has just connected the master's variables. */
  sendAllTo(other: ShardState): void {
    for (const [name, { held }] of this.variables) other.variables.get(name)?.set(held);
  }

  sendChangesTo(others: ShardState[]): void {
    for (const name of this.changed) {
      for (const copy of others.flatMap(({ variables }) => variables.get(name) ?? [])) {
        // What the master has set is dirty on arrival, even if its value is the same.
        copy.divergent = true;
        copy.set(this.variables.get(name)?.held);
      }
    }
    this.changed.clear();
  }

  sendRpc(rpc: ShardRpc): void {
    this.receiveRpc(rpc, this);
    // An entity exists on one shard only.
    const args = rpc.args.map((value) => (typeof value === "object" ? undefined : value));
    if (this.isLinked) this.sentRpcs.push({ ...rpc, args });
  }

  receiveRpc({ handler, address, recipients, args }: ShardRpc, sender: ShardState): void {
    if (recipients && !recipients.includes(this.id)) return;
    this.sim.scripts.call(handler, Number(sender.id), sender.sim.tick, ...address, pack(args));
  }
}
