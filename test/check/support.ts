import { expect } from "vitest";
import { dstlab } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";

/** A prefab file whose body starts on line 2. */
export const prefab = (name: string, body: string) => ({
  [`scripts/prefabs/${name}.lua`]: `return Prefab("${name}", function() local inst = CreateEntity() inst.entity:AddTransform() inst.entity:AddAnimState() inst.entity:AddSoundEmitter() inst.entity:AddNetwork() inst.entity:SetPristine() if not TheWorld.ismastersim then return inst end
${body}
return inst end)`,
});

export const ITEM = 'inst:AddComponent("inventoryitem")';
export const MORTAL = 'inst:AddComponent("health") inst:AddComponent("combat")';

export function modOf(prefabs: Record<string, string>, modmain = "") {
  const names = Object.keys(prefabs).map((name) => `"${name}"`);
  const files = Object.entries(prefabs).map(([name, body]) => prefab(name, body));
  return Object.assign({ "modmain.lua": `PrefabFiles = { ${names} }\n${modmain}` }, ...files);
}

export interface Found {
  severity: string;
  kind: string;
  phase: string;
  file: string;
  line: number;
}

/** Without the warnings about names and icons, which these tiny prefabs never have. */
export const crashes = (findings: Found[]) => findings.filter(({ phase }) => phase !== "inspect");

export const brief = (findings: Found[]) =>
  crashes(findings)
    .map((f) => `${f.severity} ${f.kind} ${f.file}:${f.line}`)
    .sort();

/** Runs `check --json` in a folder that holds the files, on the library that the flags choose. */
export function checker(flags: string[]) {
  return async (files: Parameters<typeof folderWith>[0], ...args: string[]) => {
    const { code, stdout, stderr } = await dstlab(["check", ...args, "--json", ...flags], { cwd: folderWith(files) });
    expect(stdout, stderr).toMatch(/^\{/);
    return { code, ...JSON.parse(stdout) };
  };
}
