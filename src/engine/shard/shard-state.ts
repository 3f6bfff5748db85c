import type { Value } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { makeCall } from "../replication/link.ts";
import type { Argument, Call } from "../replication/messages.ts";
import type { Simulation } from "../simulation.ts";

export const MASTER_SHARD = "1";

export interface ShardRole {
  id: string;
  /** A secondary shard takes its clock from the master. */
  isSecondary: boolean;
}

export interface ShardRpc {
  /** The global function that takes it. */
  name: string;
  /** The RPC's code, after its mod's namespace if it has one. */
  address: Value[];
  isFor(shard: string): boolean;
  data: Argument[];
}

/** This server's part in a cluster. Whoever runs the shards carries its messages to the others after each tick. */
export class ShardState {
  readonly id: string;
  readonly isSecondary: boolean;
  /** The entity whose net variables go from the master to the other shards. */
  network: Entity | undefined = undefined;
  isLinked = false;
  readonly sentRpcs: ShardRpc[] = [];
  /** The shard that each leaving user is bound for. */
  readonly departures = new Map<string, string>();
  /** The user flags of each player on the secondary shards. */
  secondaryPlayers: number[] = [];
  wantsSave = false;
  private sentRevision = 0;

  constructor(
    private readonly sim: Simulation,
    { id, isSecondary }: ShardRole = { id: MASTER_SHARD, isSecondary: false },
  ) {
    this.id = id;
    this.isSecondary = isSecondary;
  }

  /** Gives a shard that has just connected the master's variables. */
  sendAllTo(other: ShardState): void {
    for (const [id, { held }] of this.network?.netVariables ?? []) other.network?.netVariables?.get(id)?.set(held);
    if (!this.isLinked) this.sentRevision = this.network?.netRevision ?? 0;
  }

  sendChangesTo(others: ShardState[]): void {
    if (!this.network || this.network.netRevision === this.sentRevision) return;
    for (const [id, { held, revision }] of this.network.netVariables ?? []) {
      if (revision > this.sentRevision) for (const { network } of others) network?.netVariables?.get(id)?.change(held);
    }
    this.sentRevision = this.network.netRevision;
  }

  sendRpc(rpc: ShardRpc): void {
    this.receiveRpc(rpc, this);
    if (this.isLinked) this.sentRpcs.push(rpc);
  }

  receiveRpc({ name, address, isFor, data }: ShardRpc, sender: ShardState): void {
    if (!isFor(this.id)) return;
    const call: Call = { kind: "call", name, args: [Number(sender.id), sender.sim.tick, ...address], data };
    // An entity exists on one shard only.
    makeCall(this.sim, call, sender === this ? undefined : () => undefined);
  }
}
