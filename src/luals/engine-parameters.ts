import type { MethodDescription } from "../engine/index.ts";
import { isName } from "./stubs.ts";

const COLOUR = "red green blue alpha";

/** Names for the calls that the engine only records, and so never names itself. */
const RECORDED: Record<string, string> = {
  AddOverrideBuild: "build",
  ClearOverrideBuild: "build",
  ClearOverrideSymbol: "symbol",
  Enable: "enabled",
  FollowSymbol: "guid symbol x y z",
  Hide: "layer",
  HideSymbol: "symbol",
  OverrideItemSkinSymbol: "symbol skin_build skin_symbol guid fallback_build",
  OverrideMultColour: COLOUR,
  OverrideSkinSymbol: "symbol skin_build skin_symbol",
  OverrideSymbol: "symbol build source_symbol",
  PlaySound: "event name volume",
  PlaySoundWithParams: "event parameters volume",
  SetAddColour: COLOUR,
  SetBloomEffectHandle: "shader",
  SetColour: COLOUR,
  SetHighlightColour: COLOUR,
  SetMotorVel: "x y z",
  SetMotorVelOverride: "x y z",
  SetMultColour: COLOUR,
  SetParameter: "sound parameter value",
  SetScale: "x y z",
  SetSize: "width height",
  SetSkin: "skin_build default_build",
  SetSymbolAddColour: `symbol ${COLOUR}`,
  SetSymbolBloom: "symbol",
  SetSymbolLightOverride: "symbol amount",
  SetSymbolMultColour: `symbol ${COLOUR}`,
  SetTint: COLOUR,
  SetVolume: "sound volume",
  Show: "layer",
  ShowSymbol: "symbol",
};

/** What to call a method's parameters in Lua. One that nothing names is `arg` and its position. */
export function nameParameters({ name, parameters, parameterNames }: MethodDescription): string[] {
  const setting = parameters.length === 1 ? /^Set(\w+)/.exec(name)?.[1] : undefined;
  const listed = Object.hasOwn(RECORDED, name) ? RECORDED[name].split(" ") : [];
  // A wrapper that serves many methods has no names of its own for them.
  const own = /^(a|key)$/.test(parameterNames[0]) ? [] : parameterNames.map(toLuaName);
  const choices = [own, listed.length === 1 || !setting ? listed : [snakeCase(setting)]];
  const known = choices.find((names) => names.length >= parameters.length) ?? (listed.length > 0 ? listed : own);
  return parameters.map((type, index) => {
    const chosen = known[index];
    const isUsable = isName(chosen) && known.indexOf(chosen) === index;
    return type === "..." ? type : isUsable ? chosen : `arg${index + 1}`;
  });
}

function toLuaName(name: string, _index: number, all: string[]): string {
  // The bundler numbers a name that another module has too.
  const stem = (word: string) => word.replace(/^_|\d+$/g, "");
  const plain = all.filter((other) => stem(other) === stem(name)).length > 1 ? name.replace(/^_/, "") : stem(name);
  return snakeCase(plain);
}

function snakeCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
}
