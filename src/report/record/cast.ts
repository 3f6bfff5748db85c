import type { EngineView, Entity } from "../../engine/index.ts";
import { Table, type Value } from "../../vm/index.ts";
import type { Identity } from "../trace.ts";
import type { Journal } from "./journal.ts";
import { Member } from "./member.ts";
import { asTable, own, rounded, textOf } from "./peek.ts";

/** The entities of a world, and their ids in the trace. */
export class Cast {
  members: Member[] = [];
  /** Not yet in the trace: an entity gets its name and its place after it is first heard of. */
  private newcomers: Member[] = [];
  private readonly byInst = new WeakMap<Table, Member>();
  private newestGuid = 0;

  constructor(
    private readonly view: EngineView,
    private readonly globals: Table,
    private readonly journal: Journal,
  ) {}

  /** The member for an EntityScript that has a place in the world. */
  find(inst: Value): Member | undefined {
    if (!(inst instanceof Table)) return undefined;
    return this.byInst.get(inst) ?? this.admit(inst);
  }

  /** The same, for one that has a stategraph, a brain or health. */
  findAlive(inst: Value): Member | undefined {
    if (!(inst instanceof Table)) return undefined;
    const known = this.byInst.get(inst);
    if (known?.isAlive) return known;
    const member = hasLife(inst) ? (known ?? this.admit(inst)) : undefined;
    if (member) member.isAlive = true;
    return member;
  }

  discover(): void {
    const scripts = asTable(this.globals.get("Ents"));
    const seen = this.newestGuid;
    for (const guid of this.view.entities.byGuid.keys()) {
      if (guid <= seen) continue;
      this.newestGuid = guid;
      const inst = scripts?.get(guid);
      if (!this.findAlive(inst) && own(inst, "prefab") !== undefined) this.find(inst);
    }
  }

  sample(tick: number): void {
    this.introduceNewcomers();
    let hasLosses = false;
    for (const member of this.members) {
      member.sampleBody(tick, this.journal);
      if (member.entity.valid) continue;
      this.journal.add({ type: "remove", tick, id: member.id });
      hasLosses = true;
    }
    if (hasLosses) this.members = this.members.filter(({ entity }) => entity.valid);
  }

  removeAll(): void {
    this.introduceNewcomers();
    for (const { id } of this.members) this.journal.add({ type: "remove", tick: 0, id });
    this.members = [];
  }

  private admit(inst: Table): Member | undefined {
    const guid = inst.get("GUID");
    const entity = typeof guid === "number" ? this.view.entities.byGuid.get(guid) : undefined;
    if (!entity || entity.slot === 0 || guid === this.view.map.ownerGuid) return undefined;
    if (asTable(this.globals.get("Ents"))?.get(guid) !== inst || hasTag(entity, "classified")) return undefined;
    const member = new Member(this.journal.nextId(), inst, entity);
    this.byInst.set(inst, member);
    this.members.push(member);
    this.newcomers.push(member);
    return member;
  }

  private introduceNewcomers(): void {
    if (this.newcomers.length === 0) return;
    for (const member of this.newcomers) {
      this.journal.introduce({ type: "spawn", tick: 0, id: member.id, ...identify(member) });
    }
    this.newcomers = [];
  }
}

function hasLife(inst: Table): boolean {
  return (inst.get("sg") ?? inst.get("brain") ?? own(inst.get("components"), "health")) !== undefined;
}

function hasTag(entity: Entity, tag: string): boolean {
  return entity.tags.names.some((name) => String(name).toLowerCase() === tag);
}

function identify({ inst, entity }: Member): Identity {
  return {
    guid: entity.guid,
    prefab: textOf(inst.get("prefab")) ?? "entity",
    name: textOf(inst.get("name")),
    kind: kindOf(inst, entity),
    radius: rounded(entity.body?.radius ?? 0, 100),
  };
}

function kindOf(inst: Table, entity: Entity): Identity["kind"] {
  const components = inst.get("components");
  if (hasTag(entity, "player")) return "player";
  if (inst.get("brain") ?? inst.get("brainfn") ?? own(components, "locomotor")) return "creature";
  if (inst.get("sg") && own(components, "combat")) return "creature";
  if (own(components, "inventoryitem")) return "item";
  return hasTag(entity, "fx") || entity.parent ? "effect" : "thing";
}
