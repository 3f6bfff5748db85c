import type { Engine } from "../engine/index.ts";
import {
  checkInteger,
  checkNumber,
  checkString,
  isTruthy,
  NONE,
  native,
  type Results,
  Table,
  toText,
  type Value,
} from "../vm/index.ts";

export interface HostServices {
  /** The engine of the present world: a reload replaces it. */
  engine(): Engine;
  tick(): void;
  /** Raises the error of the thread that just crashed. */
  rethrow(): void;
  out(bytes: string): void;
  warn(text: string): void;
  unsupported(kind: string, name: string): never;
}

export function addQuery(module: Table, name: string, body: (...args: Value[]) => Results): void {
  module.set(name, native(name, body));
}

export function addCommand(module: Table, name: string, body: (...args: Value[]) => unknown): void {
  addQuery(module, name, (...args) => {
    body(...args);
    return NONE;
  });
}

/** What `require("dstlab/host")` returns. */
export function createHostModule(services: HostServices): Table {
  const { engine } = services;
  const module = new Table();
  const query = (name: string, body: (...args: Value[]) => Results) => addQuery(module, name, body);
  const command = (name: string, body: (...args: Value[]) => unknown) => addCommand(module, name, body);
  const optionalGuid = (guid: Value, position: number) => (guid === undefined ? guid : checkInteger(guid, position));

  command("unsupported", (kind, name) => services.unsupported(checkString(kind, 1), checkString(name, 2)));
  command("warn", (text) => services.warn(toText(checkString(text, 1))));
  command("out", (text) => services.out(checkString(text, 1)));
  query("clock", () => performance.now() / 1000);
  command("tick", () => services.tick());
  command("rethrow", () => services.rethrow());

  // Oldest first, and with those that have no place.
  query("guids_near", (x, z, radius) => {
    const [middleX, middleZ, reach] = [checkNumber(x, 1), checkNumber(z, 2), checkNumber(radius, 3)];
    const guids = new Table();
    for (const { guid, slot, worldX, worldZ } of engine().view.entities.byGuid.values()) {
      if (slot === 0 || (worldX - middleX) ** 2 + (worldZ - middleZ) ** 2 < reach ** 2) guids.push(guid);
    }
    return guids;
  });
  command("settle", () => engine().settle());
  command("wake", (guid) => engine().wake(checkInteger(guid, 1)));
  command("sleep", (guid) => engine().sleep(checkInteger(guid, 1)));
  command("release", (guid) => engine().release(checkInteger(guid, 1)));
  command("set_sleep_by_distance", (enabled) => engine().setSleepByDistance(isTruthy(enabled)));
  command("set_terrain", (x1, z1, x2, z2, tile) =>
    engine().setTerrain(
      checkNumber(x1, 1),
      checkNumber(z1, 2),
      checkNumber(x2, 3),
      checkNumber(z2, 4),
      checkInteger(tile, 5),
    ),
  );
  command("define_animation", (bank, name, frames) =>
    engine().defineAnimation(checkString(bank, 1), checkString(name, 2), checkInteger(frames, 3)),
  );

  command("connect", (userid, name, guid) =>
    engine().connect(
      { userid: checkString(userid, 1), name: checkString(name, 2), admin: true },
      optionalGuid(guid, 3),
    ),
  );
  command("give_player", (userid, guid) => engine().givePlayer(checkString(userid, 1), checkInteger(guid, 2)));
  command("disconnect", (userid) => engine().disconnect(checkString(userid, 1)));
  command("set_local_user", (userid) => engine().setLocalUser(userid === undefined ? userid : checkString(userid, 1)));
  command("set_control", (control, value) => engine().setControl(checkInteger(control, 1), checkNumber(value, 2)));
  command("set_key", (key, down) => engine().setKey(checkInteger(key, 1), isTruthy(down)));
  command("set_pointer", (x, z, guid) =>
    engine().setPointer(checkNumber(x, 1), checkNumber(z, 2), optionalGuid(guid, 3)),
  );

  command("clear_calls", () => engine().clearPresentationCalls());
  query("calls", () =>
    Table.list(
      engine()
        .presentationCalls()
        .map(({ tick, guid, object, method, args }) =>
          Table.record({ tick, guid, object, method, args: Table.list(args) }),
        ),
    ),
  );
  return module;
}
