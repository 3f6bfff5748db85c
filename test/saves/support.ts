import { zipAndEncode } from "../../src/engine/natives/zipped-text.ts";

export const SESSION = "00112233AABBCCDD";
export const USER = "KU_sample01";
/** The folder that a server with encode_user_path gives that user. */
export const ENCODED_USER = "A7MQ9GPRT001";

const MAP = 'prefab="forest",width=2,height=2,tiles="",topology={}';

/** A world in the layout of builds up to 446681. */
export const legacyWorld = (ents = "", mods = "") =>
  `return {map={${MAP}},meta={session_identifier="${SESSION}"},ents={${ents}},mods={${mods}}}\0`;

/** A world in today's layout, with a function for each part. */
export function currentWorld(ents: Record<string, string> = {}) {
  const part = (name: string, target: string, table: string) =>
    `tablefunctions["${name}_fn"] = function()\nreturn {${table}}\nend\nsavedata${target} = tablefunctions["${name}_fn"]()\n`;
  return [
    "local savedata = {}\nlocal tablefunctions = {}\n",
    part("meta", '["meta"]', `session_identifier="${SESSION}"`),
    'savedata["ents"] = {}\n',
    ...Object.entries(ents).map(([prefab, list]) => part(`ents_${prefab}`, `["ents"]["${prefab}"]`, list)),
    part("map", '["map"]', MAP),
    "return savedata\n\0",
  ].join("");
}

export const plain = (text: string) => `KLEI     1 ${text}`;
export const packed = (text: string) => `KLEI     1D${zipAndEncode(text)}`;

/** A player's file: the record's length, the record, and an explored map. */
export function playerFile(record: string): Buffer {
  const [low, high] = [record.length & 255, record.length >> 8];
  const map = `\x01\0\x10${SESSION}\0\0\0\x04}}\xff\0`;
  return Buffer.from(`\x03${String.fromCharCode(low >> 1, ((low & 1) << 7) | high)}${record}${map}`, "latin1");
}

export const snapshot = (shard: string, number: number, user = "") =>
  [shard, "save/session", SESSION, user, String(number).padStart(10, "0")].filter(Boolean).join("/");

/** A flat world that the game's scripts can load. */
export function playableWorld(prefab: "forest" | "cave", ents = "", more = "") {
  const topology = 'level_type="SURVIVAL",overrides={},ids={},nodes={},edges={},colours={},story_depths={}';
  const map = `prefab="${prefab}",width=100,height=100,tiles="",tiledata="",world_tile_map={},generated={densities={}}`;
  const meta = `session_identifier="${prefab === "cave" ? "CA" : "F0"}${SESSION.slice(2)}",saveversion=99,seed=1`;
  return `return {map={${map},topology={${topology}}},meta={${meta}},mods={},ents={${ents}},${more}}\0`;
}

export const enabling = (...mods: string[]) =>
  `return {${mods.map((mod) => mod.replace(/^(\S+) ?(.*)/, '["$1"]={enabled=true,configuration_options={$2}}'))}}`;
