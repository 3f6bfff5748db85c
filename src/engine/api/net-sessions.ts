import { Table, typeMismatch, type Value } from "../../vm/index.ts";
import type { Service } from "../surface/engine-class.ts";
import {
  answers,
  type Method,
  type Methods,
  observed,
  recall,
  remember,
  simulated,
  unrecorded,
  unsupported,
} from "../surface/method.ts";
import { emptyTable } from "./lua-values.ts";
import { readStored } from "./sim-storage.ts";

const FIRST_SESSION = "0000000000000001";

function sessionOf(net: Service): string {
  return String(recall(net, "session")[0] ?? FIRST_SESSION);
}

function snapshotOf(net: Service): number {
  return Number(recall(net, "snapshot")[0] ?? 1);
}

export function worldSessionFile(session: string): string {
  return `session/${session}/world`;
}

export function userSessionFile(session: string, userid: string): string {
  return `session/${session}/${userid}_/user`;
}

function existing({ sim }: Service, file: string): Value {
  return sim.storage.has(file) ? file : undefined;
}

function store({ sim }: Service, file: string, data: string, metadata: string | undefined): void {
  sim.storage.set(file, data);
  sim.storage.set(`${file}.meta`, metadata ?? "");
}

function erase({ sim }: Service, prefix: string): void {
  for (const file of [...sim.storage.keys()]) if (file.startsWith(prefix)) sim.storage.delete(file);
}

/** The scripts hand a world over in parts, each the source of a chunk, because one chunk has too few constants. */
function joinParts(parts: Value, position: number): string {
  if (typeof parts === "string") return parts;
  if (!(parts instanceof Table)) throw typeMismatch(position, "table", parts);
  const fields = [...parts.entries()].map(([key, part]) => {
    const value =
      part instanceof Table ? `(function() ${joinParts(part, position)} end)()` : `(function() ${part}\nend)()`;
    return `[ [=[${key}]=] ] = ${value},\n`;
  });
  return `return {\n${fields.sort().join("")}}`;
}

/** The game asks for these by itself: when every player is dead, and when it has updated an old save. */
function declinesTo(action: string): Method<Service> {
  return observed("*", ({ sim }) =>
    sim.host.fault({
      kind: "server-restart",
      severity: "warning",
      message: `a real server would ${action} now, and dstlab goes on with this world`,
      fix: "To restart from a save, call Lab.reload.",
    }),
  );
}

/** Saves are persistent strings. Only the latest snapshot is kept. */
export const SESSION_METHODS: Methods<Service> = {
  BeginSession: simulated("s", (net, session) => remember(net, "session", [session])),
  GetSessionIdentifier: simulated("", sessionOf),
  GetCurrentSnapshot: simulated("", snapshotOf),
  SetCurrentSnapshot: simulated("n", (net, snapshot) => remember(net, "snapshot", [snapshot])),
  IncrementSnapshot: simulated("", (net) => remember(net, "snapshot", [snapshotOf(net) + 1])),
  SerializeWorldSession: simulated("asbFS", (net, data, session, _encode, done, metadata) => {
    store(net, worldSessionFile(session), joinParts(data, 2), metadata);
    net.sim.scripts.invoke(done, true);
  }),
  GetWorldSessionFile: simulated("s", (net, session) => existing(net, worldSessionFile(session))),
  GetWorldSessionFileInClusterSlot: simulated("nss", (net, _slot, _shard, session) =>
    existing(net, worldSessionFile(session)),
  ),
  SerializeUserSession: simulated("ssbaS", (net, userid, data, _isNew, _classified, metadata) =>
    store(net, userSessionFile(sessionOf(net), userid), data, metadata),
  ),
  GetUserSessionFile: simulated("sS", (net, session, userid) =>
    existing(net, userSessionFile(session, userid ?? net.sim.users.localId ?? "")),
  ),
  DeserializeUserSession: simulated("sf", ({ sim }, file, done) => readStored(sim, file, done)),
  DeleteUserSession: simulated("s", (net, userid) => erase(net, userSessionFile(sessionOf(net), userid))),
  DeleteSession: simulated("s", (net, session) => erase(net, `session/${session}/`)),
  SendWorldSaveRequestToMaster: simulated("", ({ sim }) => {
    sim.shard.wantsSave = true;
  }),
  SendWorldResetRequestToServer: declinesTo("generate a new world"),
  SendWorldRollbackRequestToServer: declinesTo("roll back and restart"),
  ListSnapshots: answers(emptyTable, "s"),
  ...unrecorded({
    CleanupSessionCache: "a",
    EndWorldSave: "",
    SetClientCacheSessionIdentifier: "s",
    SetIsWorldSaving: "b",
    StartWorldSave: "",
    TruncateSnapshots: "sN",
    TryDefaultEncodeUserPath: "",
  }),
  ...unsupported(`DeleteCluster DeserializeAllLocalUserSessions DeserializeUserSessionInClusterSlot
    GetPlayerSaveLocationInClusterSlot GetUserSessionFileInClusterSlot ListSnapshotsInClusterSlot
    TruncateSnapshotsInClusterSlot`),
};
