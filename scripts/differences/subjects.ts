import { readdirSync } from "node:fs";
import { join } from "node:path";
import { LuaFunction, Table, type Value } from "../../src/vm/index.ts";
import { packageRoot } from "../../src/world/package-root.ts";
import type { World } from "../../src/world/world.ts";
import type { Stage } from "./stage.ts";

/** Files of the game whose global functions are driven. Those that the built-in library lacks stop as unsupported. */
export const FUNCTION_FILES = `util mathutil vector3 vecutil vec3util stringutil simutil componentutil
  standardcomponents`.split(/\s+/);

/** Classes and modules other than components: where their functions are, and a Lua expression for a receiver. */
export const OBJECTS: Record<string, { members: string; makes: string[]; isModule?: boolean }> = {
  entityscript: { members: "EntityScript", makes: ["e"] },
  map: { members: "Map", makes: ["TheWorld.Map"] },
  Vector3: { members: "Vector3", makes: ["Vector3(1, 2, -3)", "Vector3(0, 0, 0)", "Vector3(3)", "Vector3(.5, 0, 4)"] },
  RingBuffer: { members: "RingBuffer", makes: ["RingBuffer(3)", "RingBuffer(1)", "RingBuffer(0)"] },
  LinkedList: { members: "LinkedList", makes: ["LinkedList()"] },
  PRNG_Uniform: { members: "PRNG_Uniform", makes: ["PRNG_Uniform(7)", "PRNG_Uniform(0)"] },
  sourcemodifierlist: {
    members: 'require("util/sourcemodifierlist")',
    makes: ["(e)", "(e, 0, SourceModifierList.additive)", "(e, false, SourceModifierList.boolean)"].map(
      (args) => `SourceModifierList${args}`,
    ),
  },
  easing: { members: 'require("easing")', makes: ['require("easing")'], isModule: true },
  spdamageutil: {
    members: 'require("components/spdamageutil")',
    makes: ['require("components/spdamageutil")'],
    isModule: true,
  },
};

export const WORLD_COMPONENTS: Record<string, string> = {
  ...Object.fromEntries(["clock", "seasons", "weather", "worldtemperature"].map((name) => [name, "TheWorld.net"])),
  ...Object.fromEntries(["worldstate", "ambientlighting", "playerspawner"].map((name) => [name, "TheWorld"])),
  focalpoint: "TheFocalPoint",
};

/** What is not driven, as a pattern for `subject.method`, and why. */
export const EXCLUSIONS: [RegExp, string][] = [
  [/\._|_Internal$|Internal$/, "private by its name, and reached through the public methods"],
  [/^(?!entityscript\.)\w+\.(Stop)?Watch(ing)?WorldState$/, "one function, which every component is given"],
  [/_replica\.(At|De)tachClassified$/, "called by the network, on clients only"],
  [/\.(Dump\w+|TrackMem|mem_report|CalledFrom|DebugSpawn|generic_error)$/, "prints or returns debugging text"],
  [/\.(\w*resolvefilepath\w*|\wetMemoizedFilePaths|Get\w+(Atlas|BG)|RunScript)$/, "depends on the game's own files"],
  [/^(weather|worldtemperature)\./, "simpler on purpose: rain comes only when forced, and the air has no random drift"],
  [/\.(ZipAndEncode|DecodeAndUnzip)\w+$/, "the encoded bytes are free to differ"],
  [/\.(CraftGiberish|CraftMonkeySpeech|GetSpecialCharacterString)$/, "makes up text, which is worded differently"],
];

export const isExcluded = (subject: string, method: string) =>
  EXCLUSIONS.some(([pattern]) => pattern.test(`${subject}.${method}`));

export function componentNames(): string[] {
  const files = readdirSync(join(packageRoot(), "lua", "library", "components"));
  return files.flatMap((file) => /^(\w+)\.lua$/.exec(file)?.[1] ?? []).sort();
}

function functionsIn(holder: Value, prefix = ""): [string, LuaFunction][] {
  if (!(holder instanceof Table)) return [];
  return [...holder.entries()].flatMap(([name, value]) =>
    typeof name === "string" && value instanceof LuaFunction ? [[prefix + name, value] as [string, LuaFunction]] : [],
  );
}

/** Every global function, with those of `table`, `string` and `math`. */
export function globalFunctions({ vm }: World): Map<string, LuaFunction> {
  const extensions = ["table", "string", "math"].flatMap((name) => functionsIn(vm.globals.get(name), `${name}.`));
  return new Map([...functionsIn(vm.globals), ...extensions]);
}

/** The public methods of a component, class or module, less the engine's own. */
export function methodsOf(world: World, subject: string): Map<string, LuaFunction> {
  const holder = WORLD_COMPONENTS[subject]
    ? `${WORLD_COMPONENTS[subject]}.components.${subject}`
    : (OBJECTS[subject]?.members ?? `require("components/${subject}")`);
  const [members] = world.evaluate(`return ${holder}`);
  const all = [...functionsIn(members), ...functionsIn(WORLD_COMPONENTS[subject] && (members as Table).metatable)];
  const isPublic = (name: string) => OBJECTS[subject]?.isModule || /^[A-Z]/.test(name);
  return new Map(all.filter(([name, fn]) => fn.prototype && isPublic(name) && !isExcluded(subject, name)));
}

/** The built-in library's methods by subject, less its placeholders. Any global function may belong to a file of functions. */
export function builtInSubjects(stage: Stage): Map<string, string[]> {
  return stage.inspect((world) => {
    const [isPlaceholder] = world.evaluate('return require("gameonly").is_placeholder');
    const real = (functions: Map<string, LuaFunction>) =>
      [...functions].flatMap(([name, fn]) => (world.vm.call(isPlaceholder, fn)[0] ? [] : name));
    const globals = real(globalFunctions(world));
    const names = [...new Set([...componentNames(), ...Object.keys(OBJECTS)])];
    return new Map([
      ...names.map((name) => [name, real(methodsOf(world, name)).sort()] as const),
      ...FUNCTION_FILES.map((name) => [name, globals.filter((one) => !isExcluded(name, one)).sort()] as const),
    ]);
  });
}
