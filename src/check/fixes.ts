export const FIX_FOR_THE_PLAYER =
  "Use the player that the code is about (inst, doer, owner) or AllPlayers, or test `ThePlayer ~= nil` first.";

export const FIX_FOR_STALE_COPY =
  "This file replaces one of the game's, which has that function. Update it, or patch the game's in a post-init hook.";

export function fixForMissingName(name: string, gameHasIt: boolean): string {
  return gameHasIt
    ? `Write GLOBAL.${name}: a mod's environment has only a few of the game's names.`
    : `Check the spelling of ${name}, or declare it as a local before this line.`;
}

interface Diagnosis {
  pattern: RegExp;
  kind: string;
  /** Whether other code setting the entity up first could have prevented it. */
  dependsOnSetUp?: boolean;
  fix(name: string, hasGlobal: (name: string) => boolean): string;
}

/** The first whose pattern matches the message explains it. */
export const DIAGNOSES: Diagnosis[] = [
  {
    pattern: /^duplicate net variable (.*?): /,
    kind: "duplicate-net-variable",
    fix: (name) => `Give ${name} a name of its own, or declare it only once for each entity.`,
  },
  {
    pattern: /'(ThePlayer)' \(a nil value\)/,
    kind: "the-player-on-server",
    dependsOnSetUp: true,
    fix: () => FIX_FOR_THE_PLAYER,
  },
  {
    pattern: /'(TheWorld)' \(a nil value\)/,
    kind: "nil-value",
    fix: () => "Write GLOBAL.TheWorld, in a hook such as AddSimPostInit: there is no world yet while modmain.lua runs.",
  },
  {
    pattern: /assign to undeclared variable '(\w+)'/,
    kind: "undeclared-global",
    fix: (name) => `Make ${name} a local, or set it once at the top level of a file.`,
  },
  {
    pattern: /variable '(\w+)' is not declared/,
    kind: "undeclared-global",
    fix: (name) => fixForMissingName(name, false),
  },
  {
    pattern: /global '(\w+)' \(a nil value\)/,
    kind: "undeclared-global",
    fix: (name, hasGlobal) => fixForMissingName(name, hasGlobal(name)),
  },
  {
    pattern:
      /module '([^']+)' not found|modimport: (\S+) not found|found no (\S+) in the mod|(?:load|loading) file (\S+)|(\S+) did not load/,
    kind: "missing-file",
    fix: (name) => `Check the path ${name} and its letter case.`,
  },
  {
    pattern: /Could not find (?:an asset matching )?(\S+)|the asset (\S+) is in neither/,
    kind: "missing-asset",
    fix: (name) => `Add ${name} to the mod, or correct the path and its letter case.`,
  },
  {
    pattern: /attempt to call (?:method|field) '(\w+)' \(a nil value\)/,
    kind: "missing-function",
    dependsOnSetUp: true,
    fix: (name) => `Check the spelling of ${name}, and that this object is one that has it.`,
  },
  {
    pattern: /'([^']+)' \(a nil value\)/,
    kind: "nil-value",
    dependsOnSetUp: true,
    fix: (name) => `${name === "?" ? "A value" : name} is nil here. Test for that, or make sure that it is set first.`,
  },
  {
    pattern: /bad argument #\d+ to '([^']+)'.*got (?:nil|no value)/,
    kind: "bad-argument",
    dependsOnSetUp: true,
    fix: (name) => `An argument of ${name} is nil. Test for that, or make sure that it is set first.`,
  },
  {
    pattern: /'random' \(interval is empty/,
    kind: "bad-argument",
    dependsOnSetUp: true,
    fix: () => "Test that the list has something in it before picking from it.",
  },
  {
    pattern: /bad argument #\d+ to '([^']+)'/,
    kind: "bad-argument",
    fix: (name) => `Check the order and the types of the arguments of ${name}.`,
  },
  {
    pattern: /\bnil\b/,
    kind: "nil-value",
    dependsOnSetUp: true,
    fix: () => "A value is nil here. Test for that, or make sure that it is set first.",
  },
  {
    pattern: /stack overflow/,
    kind: "limit",
    fix: () => "Look for a function or an event that ends up calling itself.",
  },
  {
    pattern: /^attempt to/,
    kind: "wrong-type",
    dependsOnSetUp: true,
    fix: () => "Check the type of each value on this line, and `.` against `:` in calls.",
  },
  { pattern: /^/, kind: "runtime-error", dependsOnSetUp: true, fix: () => "Follow the stack from the innermost line." },
];
