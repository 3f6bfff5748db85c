import type { Slot } from "./survey.ts";

/** The values of each kind, split at ` | `. They are written as in habits.ts. */
const WRITTEN: Record<string, string> = {
  amount: "0 | 1 | 2 | 5 | 10 | 25 | 60 | 150 | 1000 | .5 | -1 | -5 | -20 | -500",
  number: "0 | 1 | 2 | 3 | 7 | 10 | .5 | 2.5 | -1 | -2.5 | -7 | 190 | 1234.567",
  count: "0 | 1 | 1 | 2 | 2 | 3 | 5 | 25 | -1",
  fraction: "0 | .1 | .25 | .5 | .75 | .9 | 1 | 1 | 1.5 | 3 | -.5",
  time: "0 | .1 | .25 | .5 | 1 | 3 | 10.5 | 100 | 2000 | -1",
  distance: "0 | .5 | 1.5 | 3 | 5 | 12 | -1",
  coordinate: "0 | 0 | 1 | 2.5 | -3 | 10",
  angle: "0 | .5 | 3 | 45 | 90 | 180 | -100 | -180 | 400",
  slot: "1 | 1 | 1 | 2 | 2 | 3 | 4 | 0 | 99",
  flag: "true | true | false",
  key: '"a" | "a" | "b"',
  source: '"a" | "b" | <entity> | <entity>',
  prefab: '"log" | "log" | "flint" | "berries" | "meat" | "axe"',
  child: '"lab_child" | "flint"',
  prefabs: '{} | { "log" } | { "meat", "carrot", "log", "flint" } | { "log", "log" }',
  tags: "{} | { <tag> } | { <tag> } | { <tag>, <tag> }",
  point: "Vector3(0, 0, 0) | Vector3(.1, 0, 0) | Vector3(1, 0, 2) | Vector3(-3, 1, 4) | Vector3(10, 0, 10)",
  eslot: "EQUIPSLOTS.HANDS | EQUIPSLOTS.BODY | EQUIPSLOTS.HEAD",
  action: "ACTIONS.CHOP | ACTIONS.CHOP | ACTIONS.MINE | ACTIONS.DIG | ACTIONS.HAMMER",
  buffered:
    "BufferedAction(e, <entity>, ACTIONS.[WALKTO|LOOKAT|ATTACK]) | BufferedAction(e, nil, ACTIONS.WALKTO, nil, <point>)",
  foodtype: "FOODTYPE.[MEAT|VEGGIE|BERRY|GENERIC]",
  diet: "{ FOODGROUP.OMNI } | { FOODTYPE.MEAT } | { FOODTYPE.VEGGIE, FOODTYPE.MEAT } | { FOODGROUP.VEGETARIAN }",
  recipe: "AllRecipes.[axe|campfire|spear|rope]",
  recipename: '"[axe|axe|campfire|spear|rope|lab_none]"',
  tile: "WORLD_TILES.[GRASS|ROAD|OCEAN_COASTAL|IMPASSABLE]",
  stimuli: '"electric" | "darkness"',
  special: "{ planar = 10 } | { planar = 0 } | {}",
  component: '"[timer|health|Timer|inspectable]"',
  stack: 'item("log", [1|2|5|18|20]) | item("log", [3|19]) | item("[flint|berries|meat]", [1|4])',
  food: 'item("[meat|carrot|berries|monstermeat|spoiled_food|cookedmeat]") | item("berries", 3) | item("log")',
  gear: 'item("[axe|spear|armorwood|armorgrass|footballhat|backpack|torch]")',
  array: '{} | { 1 } | { 1, 1, 2 } | { 3, 1, 2 } | { "b", "a", "c" } | { "a" } | { 1, { 2, { 1 } } }',
  table: '<array> | <array> | <weights> | { a = 1, b = { c = 2 } } | { b = { d = 3 } } | { [9] = "b", [2] = "a" }',
  weights: "{} | { a = 1 } | { a = 0 } | { a = 2, b = 0 } | { a = 1, b = 3 }",
  member: '1 | 2 | 3 | "a" | "b" | false',
  text: '"" | "a" | "lab one" | "  lab  two " | "a,b,,c" | "b.c" | "{a} and {b}" | "Lab" | "aba"',
  colour: "{ 1, 0, .5, 1 } | { 0, 0, 0, 0 }",
  entities: "{} | { <entity> } | { <entity>, <entity> }",
  everyone: "everyone()",
  nothing: "nil",
};
export const VALUES = Object.fromEntries(Object.entries(WRITTEN).map(([kind, text]) => [kind, text.split(" | ")]));

/** Entities by what they are for, with the components that this takes. */
export const ROLES: Record<string, string> = {
  entity: "",
  fighter: "combat",
  holder: "inventory",
  box: "container",
  leader: "leader",
  follower: "follower combat",
  herdmember: "herdmember",
  weapon: "weapon inventoryitem",
  thing: "inventoryitem",
};

/** Kinds that a name does not give away, by a pattern for `subject.method.parameter`. A field's method is `field`. */
const BY_PLACE: [RegExp, string][] = [
  [/^(inventory|container)\w*\.(Has|GetItemByName|GetCraftingIngredient|ConsumeByName)\.item$/, "prefab"],
  [/^inventory\.(Give\w+|SetActiveItem)\.inst$/, "item"],
  [/^inventory\.Equip\.item$/, "gear"],
  [/^inventory\.\w*(Equip|Waterproof)\w*\.slot$/, "eslot"],
  [/^sanity\w*\.\w+\.mode$/, "[0|1]"],
  [/LunarBurnSource\.flags$/, "[1|2|4|3]"],
  [/^stackable\.Put\.item$/, "stack"],
  [/\.TransferComponent\.|\.(TransferInventory|SwapEquipment)\.(receiver|other)$/, "twin"],
  [/^combat\w*\.\w+\.(targ|target|attacker|guy)$/, "fighter"],
  [/^(follower\.SetLeader|follower_replica)\./, "leader"],
  [/^leader\.\w+\.(\w*follower|guy)$/, "follower"],
  [/^(container|equippable|inventoryitem)\w*\.\w+\.(doer|opener|owner|guy|pickupguy)$/, "holder"],
  [/\.Move\w+\.container$/, "box"],
  [/^eater\.\w+\.(caneat|preferseating|testvalues)$/, "diet"],
  [/^locomotor\.\w+\.\w+_platform$/, "nothing"],
  [/^locomotor\.\w+\.map$/, "TheWorld.Map"],
  [/^workable\.SetWorkAction\./, "action"],
  [/^lootdropper\.SetChanceLootTable\./, '"lab_loot"'],
  [/^weapon\.(SetProjectile|field)\.projectile$/, '"lab_dart"'],
  [/\.AddDebuff\.prefab$/, '"lab_buff"'],
  [/^(childspawner|spawner|petleash)\.\w+\.\w*(prefab|childname|prefaboverride)$/, "child"],
  [/^(freezable\.AddShatterFX)\.prefab$/, '"shatter"'],
  [/^burnable\.(AddBurnFX\.prefab|SetBurningFX\.name)$/, '"fire"'],
  [/^entityscript\.(Add|Remove)Component\./, "component"],
  [/^entityscript\.SpawnChild\./, "prefab"],
  [/^entityscript\.SetStateGraph\./, '"SGrabbit"'],
  [/^entityscript\.\w+\.cmp$/, "e.components.timer"],
  [/^entityscript\.TimeRemainingInTask\./, "e:GetTaskInfo(<time>)"],
  [/^entityscript\.\w*InherentAction\.|^entityscript\.\w+\.action$/, "action"],
  [/^entityscript\.\w*Event\w*\.source$/, "entity"],
  [/^entityscript\.\w+\.var$/, '"[isday|phase]"'],
  [/^entityscript\.(SetPersistData|LoadPostPass)\.\w*data$/, "e:GetPersistData() or {}"],
  [/\.(Has\w*Tags?|IgnoreTags)\.\.\.\.$/, "tag"],
  [
    /^util\.(\w*Array\w*|GetRandomItem\w*|PickSome\w*|shuffleArray|circular_index|table.rev\w+e)\.(?!num|mult|index|input)/,
    "array",
  ],
  [/^util\.weighted|^util\.MergeMapsAdditively/, "weights"],
  [/^util\.\w+\.(num_choices|num|mult|count|index)$/, "count"],
  [/^util\.(Merge|Subtract|Flatten)\w+\.(?!unique)/, "table"],
  [/^util\.[\w.]+\.(t|tab|table|Table|dict|choices|object|orig|dest)$|keysareidentical|stringutil.subfmt.tab/, "table"],
  [/^(util|RingBuffer|LinkedList)\.[\w.]+\.(element|key|value|lookup_value|entry|v|func_or_val)$/, "member"],
  [/^(util|stringutil)\.[\w.]+\.(s|str|string|sep|pattern|query|input|Name)$|DamLevDist\.[ab]$/, "text"],
  [/^util\.Hex\w+\./, '"[#FF8000|0a0b0c]"'],
  [/^util\.\w+bit\./, "[1|2|4|5|7|0]"],
  [/^util\.distsq\./, "[<point>|<point>|<coordinate>]"],
  [/^Vector3\.|^vector3\.ToVector3\.obj/, "point"],
  [/^(mathutil|vecutil|vec3util|easing)\.[\w.]+\.(?!p[12]$|abs|inst|exclude)/, "number"],
];

const BY_NAME: [RegExp, string][] = [
  [/^newents$/, "everyone"],
  [/^(mod_name|actioncode|skin\w*|linked_skinname|userid|classified)$/, "nothing"],
  [/(fn|cb|callback|func|test)\d?$|^fn/, "function"],
  [/^(\w*item|itemto\w+|invobject|loot)$/, "item"],
  [/^food$/, "food"],
  [/^(\w*weapon|tool)$/, "weapon"],
  [/^(source|src)$/, "source"],
  [/^(buff\w*action|act)$/, "buffered"],
  [/^action$/, "action"],
  [/^(eslot|equipslot\w*)$/, "eslot"],
  [/^(slot|stage|level|index)$/, "slot"],
  [/^recipe$/, "recipe"],
  [/^rec\w*name$/, "recipename"],
  [/tags$/, "tags"],
  [/tag$/, "tag"],
  [/^(loots|prefabs)$/, "prefabs"],
  [/(prefab|product|prefabname|replacement)$/, "prefab"],
  [/foodtype$/, "foodtype"],
  [/^stimuli$/, "stimuli"],
  [/^(spdamage|spdmg)$/, "special"],
  [/^sptype$/, '"planar"'],
  [/^(colour|\w+_colou?r)$/, "colour"],
  [/^(ents|entities|instances)$/, "entities"],
  [/^(ground_)?tile(_id)?$/, "tile"],
  [/^(pt|pos|position|loc|\w+_?pos|\w*offset)$/, "point"],
  [
    /^(inst|targ|target|doer|attacker|guy|owner|child|worker|picker|eater|feeder|giver|afflicter|player|ent|user|other\w*|leader|home|viewer|harvester|reader|deployer|chef|victim|destroyer|smotherer|builder|caster)$/,
    "entity",
  ],
  [/^(key|id|reason|cause|event|\w*name|\w*symbol|sym|\w*sound|\w*build|anim|bank)$/, "key"],
  [
    /^(is|can|should|no|ignore|keep|force|skip|allow|enable|check|has|dont|use_)|^(overtime|instant|immediate|wholestack|randomdir|run|paused|right|single|silent|invincible|sane)$/,
    "flag",
  ],
];

const NUMBERS_BY_NAME: [RegExp, string][] = [
  [/percent|pct|chance|mult|absor|penalty|scale|^(p|per|m|mod|r|g|b|a)$/, "fraction"],
  [/time|period|duration|delay|cooldown|^(dt|t|cd|regen|variance)$/, "time"],
  [/radius|range|dist|spacing|^(rad|near|far|hit|attack)$/, "distance"],
  [/^(\w+_|t|f)?[xyz]\d?$/, "coordinate"],
  [/angle|^(rot\w*|dir|direction|theta)$/, "angle"],
  [/^(num|count|max|sz)|(count|size|cycles|tries|attempts|number)$/, "count"],
];

const firstMatch = (rules: [RegExp, string][], text: string) => rules.find(([pattern]) => pattern.test(text))?.[1];

/** A kind of VALUES or ROLES, one that sequence.ts builds, or a value as it is written. */
export function kindOf(place: string, slot: Slot): string {
  const name = slot.name.toLowerCase();
  const placed = firstMatch(BY_PLACE, `${place}.${slot.name}`);
  if (placed) return placed;
  const [named, numeric] = [firstMatch(BY_NAME, name), firstMatch(NUMBERS_BY_NAME, name)];
  const are = (pattern: RegExp) => slot.constants.length > 0 && slot.constants.every((one) => pattern.test(one));
  if (slot.use === "function") return "function";
  if (slot.use === "number" || are(/^[-\d.]/)) return named === "slot" ? named : (numeric ?? "amount");
  if (are(/^(true|false)$/)) return "flag";
  if (slot.use === "entity") return named && /^(item|food|weapon|source)$/.test(named) ? named : "entity";
  if (slot.use === "point") return "point";
  if (slot.use === "record" && !/^(buffered|action|recipe|entity|item)$/.test(named ?? "")) return "record";
  if (named) return named;
  if (slot.use === "list") return "{}";
  if (slot.constants.length > 0) return "constant";
  return numeric ?? (slot.use === "flag" ? "flag" : name === "data" ? "record" : "amount");
}
