import type { Gap } from "./gaps.ts";
import type { Route, Routes } from "./routes.ts";
import type { Scene } from "./scene.ts";
import type { Step } from "./step.ts";

/** How often a step is repeated, at most, to make a count grow. */
const REPEATS = 20;
const MOST_THINGS = 4;

/** What a test may ask for, in lower case, and the step that brings it about. */
const STATES: [RegExp, "world" | "player" | "subject", string, string?, string?][] = [
  [/^(is(cave)?night|night|isinlight)$/, "world", "phase", "night"],
  [/^(is(cave)?(dusk|day)|dusk)$/, "world", "phase", "dusk"],
  [/^(isfullmoon|moonphase)$/, "world", "moon", "full"],
  [/^isnewmoon$/, "world", "moon", "new"],
  [/^((is)?winter|issnow\w+|isautumn)$/, "world", "season", "winter"],
  [/^(is)?spring$/, "world", "season", "spring"],
  [/^(is)?summer$/, "world", "season", "summer"],
  [/^(israining|iswet|wetness|precipitation\w*)$/, "world", "rain", "fall"],
  [/^cycles$/, "world", "day"],
  [/^(hud|theplayer)$/, "player", "hud"],
  [/^(allplayers|find\w*players?inrange\w*)$/, "player", "meet"],
  [/^isriding$/, "player", "ride", "keep", "beefalo"],
  [/^(ishurt|currenthealth)$/, "player", "wound"],
  [/^(hunger|isstarving)$/, "player", "hunger", "low"],
  [/^(sanity|is(in)?sane|iscrazy)$/, "player", "sanity", "low"],
  [/^((get)?moisture|getiswet)$/, "player", "moisture", "high"],
  [/^(temperature|isfreezing)$/, "player", "temperature", "low"],
  [/^(temperature|isoverheating)$/, "player", "temperature", "high"],
  [/^(ishurt|currenthealth|getpercent)$/, "subject", "wound"],
  [/^((get)?leader|followers)$/, "subject", "befriend"],
  [/^(burnt|isburning)$/, "subject", "burn", "burn", "nobody"],
  [/^(isequipped|getequippeditem)$/, "subject", "equip", "keep"],
  [/^(isheld|getgrandowner)$/, "subject", "carry"],
  [/^(isempty|isfull|getiteminslot|finditems?|numitems)$/, "subject", "store", "fill", "berries"],
  [/^(isempty|currentfuel)$/, "subject", "drain"],
  [/^(drown\w*|onsink)$/, "subject", "drown"],
  [/^(isstack|stacksize)$/, "subject", "split"],
  [/^(stage|getstage)$/, "subject", "grow", "once"],
  [/^(iswet|getiswet)$/, "subject", "wet"],
];

/** Ways to play a route again so that a gap's test may come out the other way, the likeliest first. */
export function plansFor(gap: Gap, route: Route, routes: Routes, cast: Scene[]): Step[][] {
  const last = route.steps[route.steps.length - 1];
  const earlier = route.steps.slice(0, -1);
  const after = (steps: Step[]) => [...earlier, ...steps, last];
  // A test of the subject's own kind asks for a second one only where it searches.
  const searches = gap.words.some((word) => /^Find/.test(word));
  const others = cast.filter(({ subject }) => searches || subject.name !== route.scene.subject.name);
  // What is stored or traded now takes the place of what was before.
  const before = ([first]: Step[]) => earlier.filter(({ cause }) => cause !== first.cause || !first.other);
  const things = others
    .slice(0, MOST_THINGS)
    .map((thing) => withThing(thing, route).map((way) => [...before(way), ...way]));
  const isChance = gap.words.some((word) => /random|luck/i.test(word));
  const lucks = (isChance ? ["low", "high"] : []).map((form) => after([{ cause: "luck", subject: "world", form }]));
  const rolls = (isChance ? [1, 2, 3] : []).map((turn) => [...earlier, ...repeated(last, turn * REPEATS)]);
  return [
    ...typedFor(gap, last).map((step) => [...earlier, step]),
    ...lucks,
    ...rolls,
    ...things.map((ways) => ways[0]),
    ...settersFor(gap, route, routes).map(after),
    ...statesFor(gap, route.scene).map((step) => (step.cause === "hud" ? [step, ...route.steps] : after([step]))),
    ...things.flatMap((ways) => ways.slice(1)),
  ];
}

/** The same step with a different luck each time. */
function repeated(step: Step, firstLuck = 1): Step[] {
  return Array.from({ length: REPEATS }, (_, turn) => ({ ...step, luck: firstLuck + turn }));
}

/** A player can type whatever the test compares with, also after the prefix that an earlier test asked for. */
function typedFor({ texts }: Gap, last: Step): Step[] {
  const { cause, form = "" } = last;
  const starts = cause === "command" ? [`${form.split(" ")[0]} `] : cause === "say" ? [form, ""] : [];
  const forms = texts.slice(0, MOST_THINGS).flatMap((text) => starts.map((start) => start + text));
  return [...new Set(forms)].map((typed) => ({ ...last, form: typed }));
}

/** What has been seen to set something that the test reads. A count is made to grow. */
function settersFor({ fields, test }: Gap, route: Route, routes: Routes): Step[][] {
  const compares = /[<>%]|[=~]=\s*\d/.test(test);
  return fields.flatMap((word) =>
    (routes.writers.get(word) ?? []).flatMap(({ scene, steps, isCount }) => {
      if (scene.character !== route.scene.character) return [];
      if (!(isCount && compares) && steps.every((step) => route.steps.includes(step))) return [];
      const making = scene === route.scene ? [] : (scene.making ?? []);
      const last = steps[steps.length - 1];
      const before = [...making, ...steps.slice(0, -1)].filter((step) => !route.steps.includes(step));
      return [[...before, ...(isCount && compares ? repeated(last) : [last])]];
    }),
  );
}

function statesFor({ words, things }: Gap, scene: Scene): Step[] {
  const { subject, character } = scene;
  const asked = words.map((word) => word.toLowerCase());
  if (things.includes("player") && asked.includes("findentities")) asked.push("allplayers");
  return STATES.flatMap(([pattern, whose, cause, form, other]) => {
    const fits = asked.some((word) => pattern.test(word)) && (whose !== "subject" || scene.hasOffer(cause));
    return fits
      ? { cause, subject: { world: "world", player: character, subject: subject.name }[whose], other, form }
      : [];
  });
}

/** Ways to give something that the test names a part in the last step of a route. */
function withThing(thing: Scene, { scene, steps }: Route): Step[][] {
  const [{ name }, { traits }] = [thing.subject, thing];
  const last = steps[steps.length - 1];
  const isItem = traits.includes("inventoryitem");
  const takes = (cause: string) => isItem && name !== scene.subject.name && scene.hasOffer(cause);
  const onSubject = (cause: string, form?: string) => ({ cause, subject: scene.subject.name, other: name, form });
  const isAsOther = last.other !== undefined && !/^(player|nobody)$/.test(last.other);
  const isAlike = !last.form?.includes(" ") && thing.hasOffer(last.cause);
  const bringing = traits.includes("equippable")
    ? { cause: "equip", form: "keep" }
    : { cause: isItem ? "carry" : "spawn" };
  const ways = [
    isAsOther && !last.form?.includes(" ") && last.other !== name && [{ ...last, other: name }],
    // An ordinary thing stood for any other.
    isAlike &&
      !scene.subject.mod &&
      !scene.subject.isCharacter &&
      last.subject !== name && [{ ...last, subject: name }],
    takes("store") && [onSubject("store", "fill"), last],
    takes("trade") && [onSubject("trade"), last],
    [{ ...bringing, subject: name }, last],
    isItem && [{ cause: "spawn", subject: name }, last],
  ];
  return ways.filter((way) => way !== false);
}
