import { Table, type Value } from "../../src/vm/index.ts";
import type { World } from "../../src/world/world.ts";
import { fieldOf, isEntity, showNumber, Wording } from "./wording.ts";

/** The public fields to follow, by component. The entity's own are under "entity". */
export type Fields = Record<string, string[]>;

/** Followed on every entity, since they show what a subject did to its company. */
const VITAL_FIELDS: Fields = {
  stackable: ["stacksize"],
  health: ["currenthealth"],
  hunger: ["current"],
  sanity: ["current"],
  inventoryitem: ["owner"],
  finiteuses: ["current"],
  fueled: ["currentfuel"],
  armor: ["condition"],
  combat: ["target"],
  follower: ["leader"],
  burnable: ["burning"],
  perishable: ["perishremainingtime"],
};
const SCENERY = ["CLASSIFIED", "FX"];
/** Net variables' own events, and the world's news of each piece of scenery. */
const PLUMBING = /dirty$|^entity_spawned$/;

interface Watched {
  label: string;
  tags: string[];
  state: Map<string, string>;
}

/**
 * Turns what one sequence does into facts, each `key: value`. Results, events and callbacks come in their order, and
 * then what changed.
 */
export class Observer {
  readonly wording: Wording;
  /** While a prefab is being made, which is not what a sequence is about. */
  isHushed = false;
  private facts: string[] = [];
  private readonly watched = new Map<Table, Watched>();
  private readonly tables = new Map<string, string>();
  private readonly entities: Table;
  private readonly theWorld: Table;
  private readonly fields: [string, string[]][];
  private readonly met: Set<Value>;

  constructor(
    private readonly world: World,
    source: string,
    fields: Fields,
  ) {
    this.entities = world.vm.globals.get("Ents") as Table;
    this.theWorld = world.vm.globals.get("TheWorld") as Table;
    this.wording = new Wording(source, this.entities);
    this.fields = Object.entries({ ...VITAL_FIELDS, ...fields });
    this.met = new Set(Array.from(this.entities.entries(), ([, entity]) => entity));
  }

  note(key: string, values: Value[]): void {
    if (!this.isHushed) this.facts.push(`${key}: ${this.wording.list(values) || "nil"}`);
  }

  heard(entity: Table, event: string, data: Value): void {
    if (this.isHushed || PLUMBING.test(event) || !(this.watched.has(entity) || entity === this.theWorld)) return;
    this.note(`${this.wording.labelOf(entity)} event ${event}`, [data]);
  }

  /** What a prefab starts with is not the subject's doing, so only a bare entity is followed from nothing. */
  watch(entity: Table, wantedLabel?: string, isBare = false): void {
    const watched = { label: this.wording.labelOf(entity, wantedLabel), tags: [], state: new Map() };
    this.met.add(entity);
    this.watched.set(entity, watched);
    const changes = this.changesOf(entity, watched);
    if (isBare) this.facts.push(...changes.filter((fact) => !fact.includes(" place: ")));
  }

  /** The facts since the last call. `variables` are the sequence's own, whose tables a call may have changed. */
  collect(variables: Table): string[] {
    const changes = this.newcomers();
    for (const [entity, watched] of this.watched) changes.push(...this.changesOf(entity, watched));
    for (const [name, value] of variables.entries()) {
      if (!(value instanceof Table) || !/^t\d+$/.test(name as string)) continue;
      const [before, now] = [this.tables.get(name as string), this.wording.show(value)];
      if (before !== undefined && before !== now) changes.push(`${name} becomes: ${now}`);
      this.tables.set(name as string, now);
    }
    const facts = [...this.facts, ...changes.sort()];
    this.facts = [];
    return facts;
  }

  private newcomers(): string[] {
    const fresh = Array.from(this.entities.entries(), ([, entity]) => entity).filter((one) => !this.met.has(one));
    const entities = fresh.filter(isEntity).sort((a, b) => (a.get("GUID") as number) - (b.get("GUID") as number));
    return entities.flatMap((entity) => {
      this.met.add(entity);
      const info = this.world.engine.entity(entity.get("GUID") as number);
      if (!info?.prefab || SCENERY.some((tag) => info.tags.includes(tag))) return [];
      this.watch(entity);
      const { label, state } = this.watched.get(entity) as Watched;
      const details = ["place", "stackable.stacksize", "inventoryitem.owner"].filter((key) => state.has(key));
      return [`${label} appears: ${details.map((key) => `${key} ${state.get(key)}`).join(", ")}`];
    });
  }

  private changesOf(entity: Table, watched: Watched): string[] {
    const { label, state } = watched;
    const changes: string[] = [];
    const set = (key: string, shown: string) => {
      if ((state.get(key) ?? "nil") === shown) return;
      state.set(key, shown);
      changes.push(`${label} ${key}: ${shown}`);
    };
    const info = this.world.engine.entity(entity.get("GUID") as number);
    if (!info || this.entities.get(info.guid) !== entity) {
      set("removed", "true");
      return changes;
    }
    const place = [info.x, info.y, info.z, info.rotation].map((part) => showNumber(Math.round(part * 1000) / 1000));
    set("place", `${place.slice(0, 3).join(" ")} facing ${place[3]}${info.visible ? "" : " hidden"}`);
    const tags = info.tags.map((tag) => tag.toLowerCase());
    for (const tag of tags) if (!watched.tags.includes(tag)) changes.push(`${label} tag ${tag}: added`);
    for (const tag of watched.tags) if (!tags.includes(tag)) changes.push(`${label} tag ${tag}: removed`);
    watched.tags = tags;
    for (const [name, fields] of this.fields) {
      const holder = name === "entity" ? entity : (entity.get("components") as Table).get(name);
      if (!(holder instanceof Table)) continue;
      for (const field of fields) set(`${name}.${field}`, this.wording.show(fieldOf(holder, field), 3));
    }
    return changes;
  }
}
