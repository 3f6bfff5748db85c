import { hashText } from "../../src/engine/hash.ts";
import { Engine, type EngineHost, type EngineOptions } from "../../src/engine/index.ts";
import { Table, type Value, Vm } from "../../src/vm/index.ts";
import { zipOf } from "../support/files.ts";

/** The least that a script library gives the engine. `heard` lists what the engine told it. */
const LIBRARY = `
Ents, PhysicsCollisionCallbacks, heard = {}, {}, {}
function note(...) heard[#heard + 1] = table.concat({ ... }, " ") end
function make(name, x, z, ...)
    local entity = TheSim:CreateEntity()
    local inst = { entity = entity, GUID = entity:GetGUID(), name = name, on = {} }
    Ents[inst.GUID], _G[name] = inst, inst
    entity:AddTransform():SetPosition(x or 0, 0, z or 0)
    for _, part in ipairs({ ... }) do entity["Add" .. part](entity) end
    return inst
end
function names(list)
    local result = {}
    for index, inst in ipairs(list) do result[index] = inst.name end
    return table.concat(result, " ")
end
function RemoveEntity(guid)
    local inst = Ents[guid]
    Ents[guid] = nil
    inst.entity:Retire()
end
function PushEntityEvent(guid, event)
    local inst = Ents[guid]
    note(TheSim:GetTick(), inst.name, event)
    if inst.on[event] then inst.on[event](inst) end
end
function OnPhysicsCollision(a, b, ...)
    if PhysicsCollisionCallbacks[a] then PhysicsCollisionCallbacks[a](Ents[a], Ents[b], ...) end
    if PhysicsCollisionCallbacks[b] then PhysicsCollisionCallbacks[b](Ents[b], Ents[a], ...) end
end
`;

export function startEngine(options: EngineOptions = {}, files: Record<string, Uint8Array> = {}) {
  const vm = new Vm();
  const log: string[] = [];
  const faults: string[] = [];
  const reads: string[] = [];
  const host: EngineHost = {
    loadLua: () => undefined,
    fileExists: (path) => path in files,
    readAsset: (path) => {
      reads.push(path);
      return files[path];
    },
    modFolders: () => [],
    log: (line) => log.push(line),
    fault: ({ kind, message }) => faults.push(`${kind}: ${message}`),
    unsupported: (kind, name) => {
      throw new Error(`unsupported ${kind} ${name}`);
    },
  };
  const engine = new Engine(vm, host, options);
  const run = (source: string): Value[] => vm.call(vm.load(source, "=test"));
  const all = (expression: string): Value[] => run(`return ${expression}`);
  run(LIBRARY);
  return {
    vm,
    engine,
    log,
    faults,
    reads,
    run,
    all,
    get: (expression: string) => all(expression)[0],
    guid: (name: string) => all(`${name}.GUID`)[0] as number,
    position: (name: string) => all(`${name}.Transform:GetWorldPosition()`) as number[],
    step(ticks = 1) {
      for (let tick = 0; tick < ticks; tick++) engine.tick();
    },
    heard() {
      const [list] = run("local list = heard; heard = {}; return list");
      return list instanceof Table ? list.toArray() : [];
    },
  };
}

/** An anim zip whose every frame has one event and one element. */
export function animZip(bank: string, clips: Record<string, number>, frameRate = 30, build?: string): Uint8Array {
  const words = (...values: number[]) => Buffer.from(new Uint32Array(values).buffer);
  const frame = Buffer.concat([Buffer.alloc(16), words(1, 0, 1), Buffer.alloc(40)]);
  const parts = Object.entries(clips).flatMap(([name, frames]) => [
    words(name.length),
    Buffer.from(name),
    Buffer.from([255]),
    words(hashText(bank)),
    Buffer.from(new Float32Array([frameRate]).buffer),
    words(frames),
    ...Array(frames).fill(frame),
  ]);
  const header = [Buffer.from("ANIM"), words(4, 0, 0, 0, Object.keys(clips).length)];
  const names = [words(1, hashText(bank), bank.length), Buffer.from(bank)];
  const files: Record<string, Uint8Array> = { "anim.bin": Buffer.concat([...header, ...parts, ...names]) };
  if (build)
    files["build.bin"] = Buffer.concat([Buffer.from("BILD"), words(6, 0, 0, build.length), Buffer.from(build)]);
  return zipOf(files);
}
