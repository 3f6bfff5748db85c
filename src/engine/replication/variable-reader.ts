import type { Entity } from "../entities/entity.ts";
import type { EngineFault } from "../fault.ts";
import { type Declaration, type Held, isSame, type NetVariable, variablesInOrder } from "../net/net-variable.ts";
import type { Changes } from "./messages.ts";

/** Both sides may declare a variable in a task that follows the constructor, a tick or two apart. */
const TICKS_TO_AGREE = 3;

/** Reads the server's net variables into one entity of a client, for as long as both sides declare the same. */
export class VariableReader {
  private theirs: Declaration[] = [];
  private ours: NetVariable[] = [];
  private unread = new Map<number, Held>();
  /** Whether `unread` is the whole state, in which only what differs is dirty. */
  private isWhole = true;
  private agrees = true;
  private ticksApart = 0;

  constructor(private readonly entity: Entity) {}

  receive({ declared, values }: Changes): void {
    if (declared) {
      this.theirs = declared;
      this.unread = new Map();
      this.isWhole = true;
      this.compare();
    }
    for (const [index, held] of values ?? []) this.unread.set(index, held);
    this.read();
  }

  /** Call it each tick. Returns the fault once, when the two lists have failed to agree. */
  review(): EngineFault | undefined {
    this.read();
    this.ticksApart = this.agrees ? 0 : this.ticksApart + 1;
    return this.ticksApart === TICKS_TO_AGREE ? this.mismatch() : undefined;
  }

  /** How the two lists differ now. */
  mismatch(): EngineFault | undefined {
    return this.agrees ? undefined : describeMismatch(this.entity.prefab ?? "an entity", this.theirs, this.ours);
  }

  /** Names only set the order, so lists of the same types in the same order can be read. */
  private compare(): void {
    const { theirs } = this;
    const ours = variablesInOrder(this.entity);
    const isMisplaced = ({ name }: Declaration, index: number) =>
      name !== theirs[index].name && theirs.some((other) => other.name === name);
    this.ours = ours;
    this.agrees =
      ours.length === theirs.length &&
      ours.every(({ type }, at) => type === theirs[at].type) &&
      !ours.some(isMisplaced);
  }

  private read(): void {
    if ((this.entity.netVariables?.size ?? 0) !== this.ours.length) this.compare();
    if (!this.agrees || this.unread.size === 0) return;
    for (const [index, sent] of this.unread) {
      const variable = this.ours[index];
      const held = variable.type === "net_entity" && typeof sent === "number" ? -sent : sent;
      if (!this.isWhole || !isSame(held, variable.held)) variable.change(held);
    }
    this.unread.clear();
    this.isWhole = false;
  }
}

function describeMismatch(prefab: string, server: Declaration[], client: Declaration[]): EngineFault {
  const onlyIn = (list: Declaration[], other: Declaration[], side: string) =>
    list.flatMap((declaration) => {
      const twin = other.find(({ name }) => name === declaration.name);
      if (twin?.type === declaration.type) return [];
      const how = twin
        ? `is a ${declaration.type} on ${side} and a ${twin.type} on the other side`
        : `is declared only on ${side}`;
      return [{ ...declaration, how }];
    });
  const odd = [...onlyIn(server, client, "the server"), ...onlyIn(client, server, "the client")];
  const { name, how, site } = odd.find((declaration) => declaration.site) ?? odd[0];
  return {
    kind: "net-variable-mismatch",
    severity: "error",
    message: `the net variable ${name} of ${prefab} ${how}, so a client logs "Failed to read net var data" and cannot read that entity's state`,
    fix: "Declare it on both sides alike: above the `if not TheWorld.ismastersim` return or in a replica, in a mod with all_clients_require_mod.",
    stack: site ? [site] : [],
  };
}
