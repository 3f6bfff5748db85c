import { Dice } from "./dice.ts";
import { HABITS, PLAYERS_ONLY } from "./habits.ts";
import type { Fields } from "./observer.ts";
import { FUNCTION_FILES, OBJECTS, WORLD_COMPONENTS } from "./subjects.ts";
import type { Slot, Survey } from "./survey.ts";
import { kindOf, ROLES, VALUES } from "./values.ts";

/** The game's names, for the subjects and methods that the built-in library has. */
export type Surveys = Record<string, Survey>;

const ENTITY_FIELDS = "persists parent children inlimbo prefab nameoverride bufferedaction inherentactions".split(" ");
/** The engine calls these, and only at moments of its own. Sequences bring those moments about. */
const HOOKS: Record<string, string> = {
  OnRemoveFromEntity: 'e:RemoveComponent("NAME")',
  OnRemoveEntity: "e:Remove()",
  OnEntitySleep: "Lab.sleep(e) Lab.step(1)",
  OnEntityWake: "Lab.sleep(e) Lab.step(1) Lab.wake(e) Lab.step(1)",
  LoadPostPass: "restore(e, e:GetPersistData())",
};
/** The game's side shows nothing of what these hold: an object, and a grid of markers that is unsupported here. */
const OPAQUE_FIELDS = ["skilltreeupdater.skilltree", "placer.axisalignedhelpers"];
const DEEPEST_CAST = 2;

export function fieldsOf(subject: string, surveys: Surveys): Fields {
  if (subject === "entityscript") return { entity: ENTITY_FIELDS };
  if (!isComponent(subject) || subject.endsWith("_replica")) return {};
  return { [subject]: surveys[subject].fields.filter((name) => !OPAQUE_FIELDS.includes(`${subject}.${name}`)) };
}

const isComponent = (subject: string) => !OBJECTS[subject] && !FUNCTION_FILES.includes(subject);

/** Lines of Lua that set a subject up and use it. `e` is its entity and `c` the subject itself. */
export function sequenceFor(subject: string, seed: number, surveys: Surveys): string[] {
  const methods = Object.keys(surveys[subject].methods);
  // Each method has its turn, so a run of seeds as long as the list calls them all.
  return new Writer(subject, new Dice(`${subject} ${seed}`), surveys).write(methods[seed % methods.length]);
}

/** The shortest kind of sequence: a set-up, and one call of each of these methods. */
export function tourOf(subject: string, methods: string[], seed: number, surveys: Surveys): string[] {
  return new Writer(subject, new Dice(`${subject} tour ${seed}`), surveys).tour(methods);
}

class Writer {
  private readonly lines: string[] = [];
  private readonly survey: Survey;
  private readonly component: string;
  private readonly cast: { name: string; role: string; components: string[] }[] = [];
  private readonly spies: string[] = [];
  private tables = 0;
  private depth = 0;
  private tags: string[];
  private isOver = false;

  constructor(
    private readonly subject: string,
    private readonly dice: Dice,
    private readonly surveys: Surveys,
  ) {
    this.survey = surveys[subject];
    this.component = subject.replace("_replica", "");
    // Few tags at a time, so that the one that is asked for is often one that was given.
    this.tags = [dice.pick([...this.survey.tags, "lab"]), dice.pick([...this.survey.tags, "lab"]), "lab"];
  }

  write(featured: string | undefined): string[] {
    const { dice } = this;
    if (dice.chance(0.5)) this.add("dice([.01|.2|.7|.99])");
    const opening = this.open(0.4);
    const isFunctions = FUNCTION_FILES.includes(this.subject);
    for (let count = dice.between(0, isFunctions ? 1 : 5); count > 0; count--) this.disturb();
    const length = dice.between(4, 10);
    const featuredAt = dice.between(0, 3);
    for (let step = 0; step < length && !this.isOver; step++) {
      if (featured && (step === featuredAt || dice.chance(0.15))) this.call(featured);
      else if (featured && dice.chance(isFunctions ? 0.85 : 0.6))
        this.call(dice.pick(Object.keys(this.survey.methods)));
      else if (dice.chance(0.6)) this.disturb();
      else this.passTime();
    }
    if (isComponent(this.subject) && !WORLD_COMPONENTS[this.subject] && !this.isOver) this.close(opening);
    return this.lines;
  }

  tour(methods: string[]): string[] {
    this.open(0);
    for (const method of methods) this.call(method);
    return this.lines;
  }

  /** Makes `e` and `c`, and returns the lines that would make another `e` like it. */
  private open(companyChance: number): string[] {
    const { subject, component, dice, lines } = this;
    const start = lines.length;
    const company = dice.some(this.addable(this.survey.company), companyChance).slice(0, 4);
    if (WORLD_COMPONENTS[subject]) {
      lines.push(`e = ${WORLD_COMPONENTS[subject]} watch(e) c = e.components.${subject}`);
    } else if (!isComponent(subject)) {
      const isPlain = /^(math|vec|Vec|easing|Ring|Linked|PRNG)/.test(subject);
      if (!isPlain) this.create("e", "host", subject === "entityscript" ? ["timer", ...company] : company.slice(0, 2));
      if (OBJECTS[subject]) lines.push(`c = ${dice.pick(OBJECTS[subject].makes)}`);
    } else {
      const host = dice.pick(HABITS[component]?.hosts ?? [""]);
      if (host) {
        this.add(`e = ${host}`);
        this.cast.push({ name: "e", role: "host", components: [component] });
      } else {
        this.create("e", "host", [...company, component]);
      }
      lines.push(`c = e.${subject === component ? "components" : "replica"}.${component}`);
    }
    return lines.slice(start).filter((line) => /^[ec] = |^e\.components\.\w+[:.](?!Give)/.test(line));
  }

  private close(opening: string[]): void {
    const ending = this.dice.pick(["load", "load", "component", "entity"]);
    if (ending === "load") {
      this.lines.push("saved = { (e:GetPersistData()) }", "e:Remove()", ...opening, "restore(e, saved[1])");
      this.passTime();
      if (this.survey.methods.OnSave) this.call("OnSave");
    } else {
      this.lines.push(ending === "entity" ? "e:Remove()" : `e:RemoveComponent("${this.component}")`);
      this.add("Lab.step([1|2|2|35])");
    }
  }

  private passTime(): void {
    if (this.cast.length === 0) return;
    const roll = this.dice.between(1, 10);
    if (roll <= 3) this.add("e:LongUpdate([0|1|10|100|2000])");
    else if (roll <= 5 && this.survey.methods.OnSave) this.call("OnSave");
    else this.add("Lab.step([1|1|1|2|2|4|4|10|10|16|35|35|70])");
  }

  /** Changes something that the subject looks at. */
  private disturb(): void {
    const { dice, survey } = this;
    if (this.cast.length === 0) return;
    const host = this.cast.find(({ name }) => name === "e") ?? this.cast[0];
    const who = dice.chance(0.5) ? host : dice.pick(this.cast);
    const stirs = (one: typeof who, names: string[]) =>
      names.flatMap((name) => (HABITS[name]?.stirs ?? []).map((line) => () => this.add(line, one.name, name)));
    const settings = (one: typeof who, name: string, slots: Slot[]) =>
      slots.map((slot) => () => this.set(one.name, name, slot));
    const own = isComponent(this.subject) ? this.component : this.subject === "entityscript" ? "entity" : "";
    const readHere = (name: string) =>
      (this.surveys[name]?.settings ?? []).filter((slot) => survey.foreignFields.includes(`${name}.${slot.name}`));
    const ownSettings = own && !this.subject.endsWith("_replica") ? settings(host, own, survey.settings) : [];
    const kinds = [
      ...Array(4).fill(ownSettings),
      ...Array(3).fill(stirs(host, [this.component])),
      ...Array(2).fill([() => this.add(`${who.name}:AddTag(<tag>)`)]),
      ...Array(2).fill(stirs(who, who.components)),
      who.components.flatMap((name) => settings(who, name, readHere(name))),
      survey.stateTags.map((tag) => () => this.add(`pose(${who.name}, "${tag}")`)),
      survey.worldState
        .filter((name) => name.startsWith("is"))
        .map((name) => () => this.add(`TheWorld.state.${name} = <flag>`)),
      survey.events.map(
        (event) => () => this.add(`e:PushEvent("${event}", ${this.record("event", survey.eventKeys)})`),
      ),
      who === host ? [] : [() => this.add(`${who.name}:[Remove|RemoveFromScene|Hide]()`)],
    ] as (() => void)[][];
    dice.pick(dice.pick(kinds.filter((kind) => kind.length > 0)))();
  }

  private set(entity: string, component: string, slot: Slot): void {
    const kind = kindOf(`${component}.field`, slot);
    // A field that holds a table of the component's own making is not a caller's to replace.
    if (kind === "record" || kind === "{}" || /task$/.test(slot.name)) return;
    const holder = component === "entity" ? entity : `${entity}.components.${component}`;
    this.lines.push(`${holder}.${slot.name} = ${this.value(`${component}.field`, slot)}`);
  }

  private call(method: string): void {
    const { subject, dice } = this;
    if (HOOKS[method] && isComponent(subject) && !WORLD_COMPONENTS[subject]) {
      this.lines.push(`${HOOKS[method].replace("NAME", this.component)} -- ${method}`);
      this.isOver = method.startsWith("OnRemove");
      return;
    }
    const place = `${subject}.${method}`;
    const slots = this.survey.methods[method].flatMap((slot) =>
      slot.name === "..." ? Array(dice.between(0, 3)).fill(slot) : slot,
    );
    const args = slots.map((slot, at) => {
      const value = slot.isOptional && dice.chance(at === 0 ? 0.15 : 0.45) ? "nil" : this.value(place, slot);
      if (!value.startsWith("{") || method === "OnLoad") return value;
      this.lines.push(`t${++this.tables} = ${value}`);
      return `t${this.tables}`;
    });
    while (args.at(-1) === "nil") args.pop();
    const receiver = FUNCTION_FILES.includes(subject) ? "" : OBJECTS[subject]?.isModule ? "c." : "c:";
    const call = `${receiver}${method}(${args.join(", ")})`;
    if (/(Debug|Brain)String$/.test(method)) this.lines.push(`local _ = ${call}`);
    else this.lines.push(`${/pairs/i.test(method) ? "each" : "say"}(${call})`);
    this.isOver = method === "Remove" && subject === "entityscript";
  }

  private value(place: string, slot: Slot): string {
    const kind = kindOf(place, slot);
    const takesConstants = /^(amount|count|fraction|time|distance|key|tag|foodtype)$/.test(kind);
    if (kind === "constant" || (takesConstants && slot.constants.length > 0 && this.dice.chance(0.2))) {
      return this.dice.pick(slot.constants);
    }
    if (kind === "function") return this.callback(slot.name === "fn" ? place.replace(/.*\.(Set)?/, "") : slot.name);
    if (kind === "record") return this.record(place, slot.keys ?? []);
    return this.valueOf(kind, slot.components);
  }

  private valueOf(kind: string, asked: string[] = []): string {
    const { dice } = this;
    if (kind === "tag") return `"${dice.pick(this.tags)}"`;
    if (kind === "twin") return this.actor("twin", [this.component], []);
    if (kind === "item") {
      const held = this.cast.filter(({ role }) => role === "item");
      if (held.length > 0 && dice.chance(this.isSettingUp ? 0 : 0.55)) return dice.pick(held).name;
      if (dice.chance(asked.length > 0 && !/^(inventory|container)/.test(this.subject) ? 0.6 : 0.1)) {
        return this.valueOf("thing", asked);
      }
      return this.valueOf(dice.pick(["stack", "stack", "food", "gear"]));
    }
    if (ROLES[kind] !== undefined) return this.actor(kind, ROLES[kind].match(/\w+/g) ?? [], asked);
    const value = this.expand(VALUES[kind] ? dice.pick(VALUES[kind]) : kind);
    if (!value.startsWith("item(")) return value;
    const name = `i${this.cast.length}`;
    const components = /log|flint/.test(value)
      ? ["inventoryitem"]
      : /meat|berries|carrot/.test(value)
        ? ["perishable"]
        : [];
    this.cast.push({ name, role: "item", components });
    this.lines.push(`${name} = ${value}`);
    return name;
  }

  private get isSettingUp(): boolean {
    return this.depth > 0;
  }

  /** An entity for a role: one that has had it before, `e` itself, or a new one. */
  private actor(role: string, needed: string[], asked: string[]): string {
    const { dice } = this;
    const known = this.cast.filter((one) => one.role === role);
    if (known.length > 0 && (this.depth >= DEEPEST_CAST || dice.chance(known.length > 1 ? 0.9 : 0.65))) {
      return dice.pick(known).name;
    }
    const isOwnEntityWanted = FUNCTION_FILES.includes(this.subject) ? 0.5 : 0.04;
    if (role === "entity" && this.cast[0]?.name === "e" && dice.chance(isOwnEntityWanted)) return "e";
    const name = `${role}${known.length + 1}`;
    if (/^(entity|fighter|holder|leader)$/.test(role) && dice.chance(0.012)) {
      this.add(`${name} = player("${name}", [1|3])`);
      this.cast.push({ name, role, components: [] });
      return name;
    }
    const extras = [...dice.some(this.addable(asked), 0.75), ...dice.some(this.addable(this.survey.strangers), 0.12)];
    this.create(name, role, [...needed, ...extras.slice(0, 4)]);
    if (dice.chance(0.35)) this.add(`${name}:AddTag(<tag>)`);
    return name;
  }

  private create(name: string, role: string, wanted: string[]): void {
    const withNeeds = wanted.flatMap((one) => [...(HABITS[one]?.needs?.split(" ") ?? []), one]);
    const components = [...new Set(withNeeds)].sort((a, b) => Number(b === "body") - Number(a === "body"));
    // Bodies on one spot part in a direction that follows from their GUIDs, which the libraries do not share.
    const aside = components.includes("body") ? this.cast.length / 64 : 0;
    const place = name === "e" ? "" : `, ${this.dice.pick([1, 1, 2, 2.5, 4, 30]) + aside}`;
    this.lines.push(`${name} = bare("${name}", "${components.join(" ")}"${place})`);
    this.cast.push({ name, role, components });
    this.depth++;
    for (const component of components) {
      for (const line of HABITS[component]?.setUp ?? []) this.add(line, name, component);
    }
    this.depth--;
  }

  /** Those that a bare entity can carry. */
  private addable(components: string[]): string[] {
    const isBarred = (name: string) =>
      PLAYERS_ONLY.includes(name) || WORLD_COMPONENTS[name] || OBJECTS[name] || /^(inventoryitemmoisture)$/.test(name);
    return components.filter((name) => this.surveys[name] && !isBarred(name));
  }

  private record(place: string, keys: Slot[]): string {
    const parts = this.dice.some(keys, place === "event" ? 0.85 : 0.6).flatMap((slot) => {
      const kind = kindOf(place, slot);
      // Saved GUIDs and nested records come from real saves, at the end of a sequence.
      const isPlain = !place.endsWith("OnLoad") || (VALUES[kind] && !/^(source|buffered|point|food)$/.test(kind));
      return isPlain && !/^(end|function)$/.test(slot.name) ? `${slot.name} = ${this.value(place, slot)}` : [];
    });
    return parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}";
  }

  /** A spy that returns what its name suggests. */
  private callback(name: string): string {
    const { dice } = this;
    if (/FindItem|Matches|filter/i.test(name) && dice.chance(0.6)) return this.expand("only(<prefab>)");
    if (this.subject === "entityscript" && this.spies.length > 0 && dice.chance(0.6)) return dice.pick(this.spies);
    const results: [RegExp, string][] = [
      [/^on|^ForEach/i, "[|||, true]"],
      [/retarget/i, "[|, <fighter>|, <fighter>, true]"],
      [
        /test|can|should|valid|check|filter|keep|Find|Matches|ShareTarget|redirect$/i,
        ', [true|true|false|false, "NO"]',
      ],
      [/(name|desc\w*|status|string|stimuli)(fn)?$/i, '[|, "lab"|, "lab"]'],
      [/mult|get|time|rate|damage|bonus|aura|heat|dapper|value|chance|modify|calc/i, ", [0|.5|2|10|-3]"],
    ];
    const spy = this.expand(`spy("${name}"${results.find(([pattern]) => pattern.test(name))?.[1] ?? "[||, true]"})`);
    if (this.subject !== "entityscript") return spy;
    this.spies.push(`f${this.spies.length + 1}`);
    this.lines.push(`${this.spies.at(-1)} = ${spy}`);
    return this.spies.at(-1) as string;
  }

  private add(line: string, entity = "e", component = this.component): void {
    this.lines.push(this.expand(line.replaceAll("$", `@.components.${component}`).replaceAll("@", entity)));
  }

  private expand(text: string): string {
    return text
      .replace(/\[([^[\]]*\|[^[\]]*)\]/g, (_, options: string) => this.dice.pick(options.split("|")))
      .replace(/<(\w+)>/g, (_, kind: string) => this.valueOf(kind));
  }
}
