import { fromText } from "../../vm/index.ts";
import type { Finding, Place } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { ClientStage } from "./stage.ts";
import { PHASE } from "./verdict.ts";

/** Something that the network knows by its number within a group: an RPC's namespace, or an action's mod. */
interface Numbered {
  group: string;
  name: string;
  number: number;
}

const NUMBERED = {
  rpc: { what: "RPC", adder: /^AddModRPCHandler$/, kind: "rpc-mismatch" },
  client_rpc: { what: "client RPC", adder: /^AddClientModRPCHandler$/, kind: "rpc-mismatch" },
  action: { what: "action", adder: /^AddAction$/, kind: "action-mismatch" },
  component_action: { what: "component action for", adder: /^AddComponentAction$/, kind: "action-mismatch" },
};

export function clientWarning(kind: string, place: Place, message: string, fix: string, doing: string): Finding {
  return { severity: "warning", kind, phase: PHASE, side: "client", message, ...place, stack: [], fix, doing };
}

/** RPCs and actions that one side would take for others. */
export function findOddNumbers(stage: ClientStage, sources: ModSource[]): Finding[] {
  const sides = stage.registries<Record<keyof typeof NUMBERED, Numbered[]>>("numbers");
  return Object.entries(NUMBERED).flatMap(([key, { what, adder, kind }]) => {
    const [server, client] = [sides.server, sides.client].map((side) => side[key as keyof typeof NUMBERED]);
    return [...new Set([...server, ...client].map(({ group }) => group))].sort().flatMap((group) => {
      const inGroup = (list: Numbered[]) =>
        list.filter((one) => one.group === group).sort((a, b) => a.number - b.number);
      const odd = describeOddOne(inGroup(server), inGroup(client), what);
      const source =
        odd &&
        (sources.find(({ folder }) => folder === group) ?? sources.find((one) => one.mentions(fromText(odd.name))));
      if (!odd || !source) return [];
      const { clientOnly, clientsRequire } = source.mod.info;
      // A one-sided mod may talk to a partner that is not installed, but nobody else can offer its actions.
      const matters = odd.shifts || (kind === "action-mismatch" && !clientOnly && (key !== "action" || clientsRequire));
      if (!matters) return [];
      const fix = clientsRequire
        ? "Add them on both sides and in the same order, whatever TheNet:GetIsServer() or TheNet:IsDedicated() says."
        : "Set all_clients_require_mod = true in modinfo.lua.";
      return clientWarning(
        kind,
        source.placeOfArgument(adder, odd.name),
        odd.message,
        fix,
        "comparing a client with the server",
      );
    });
  });
}

/** The first that only one side has, or else the first with two numbers. */
function describeOddOne(server: Numbered[], client: Numbered[], what: string) {
  const twinIn = (list: Numbered[], { name }: Numbered) => list.find((other) => other.name === name);
  const shifted = client.find((one) => (twinIn(server, one)?.number ?? one.number) !== one.number);
  const lone = server.find((one) => !twinIn(client, one)) ?? client.find((one) => !twinIn(server, one));
  const odd =
    lone && (!shifted || lone.number <= Math.max(shifted.number, twinIn(server, shifted)?.number ?? 0))
      ? lone
      : shifted;
  if (!odd) return undefined;
  const cause =
    odd === lone
      ? `is added only on ${server.includes(odd) ? "the server" : "a client"}`
      : "is added in another order on a client";
  const taken = shifted && server.find(({ number }) => number === shifted.number);
  const effect = shifted
    ? `so a client's "${shifted.name}" is the server's ${taken ? `"${taken.name}"` : "nothing"}`
    : "so a client cannot use it";
  return { name: odd.name, shifts: shifted !== undefined, message: `the ${what} "${odd.name}" ${cause}, ${effect}` };
}

/** Actions that the server's player has a state for, and a predicting client's has not. */
export function findMissingHandlers(stage: ClientStage, sources: ModSource[]): Finding[] {
  const onServer = stage.registries<string[]>("handled_by", "wilson").server;
  const onClient = stage.registries<string[]>("handled_by", "wilson_client").client;
  const known = stage.registries<{ action: Numbered[] }>("numbers").client.action;
  return known.flatMap(({ group, name }) => {
    const source = sources.find(({ folder }) => folder === group);
    if (!source || !onServer.includes(name) || onClient.includes(name)) return [];
    return clientWarning(
      "no-client-handler",
      placeOfHandler(source, name),
      `the action ${name} has no handler in wilson_client, so a client with lag compensation stands still until the server answers`,
      'Add it with AddStategraphActionHandler("wilson_client", ...), as for "wilson".',
      "comparing a client with the server",
    );
  });
}

function placeOfHandler(source: ModSource, id: string): Place {
  const added = source.placeOfArgument(/^AddAction$/, id);
  const variable = added.line && /(\w+)\s*=[^=]/.exec(source.lines(fromText(added.file ?? ""))[added.line - 1])?.[1];
  const names = new RegExp(
    `ActionHandler\\s*\\([^,]*\\b(${[id, variable || id].join("|").replace(/[^\w|]/g, ".")})\\b`,
  );
  for (const { path } of source.files.filter((file) => source.isReachable(file.path))) {
    const index = source.lines(path).findIndex((line) => names.test(line));
    if (index >= 0) return source.place(path, index + 1);
  }
  return added;
}

/** The client's state for an action ended, and had not sent the click to the server. */
export function unsentAction(action: string, state: string, sources: ModSource[]): Finding | undefined {
  const isNaming = new RegExp(`\\bname\\s*=\\s*["']${state.replace(/\W/g, ".")}["']`);
  const places = sources.flatMap((source) =>
    source.files.flatMap(({ path, facts }) =>
      (facts?.names.has(state) ? source.lines(path) : []).flatMap((line, index, lines) => {
        const isForClients = /wilson(ghost)?_client/.test(path + lines.slice(Math.max(index - 3, 0), index + 1).join());
        return isNaming.test(line) ? { place: source.place(path, index + 1), isForClients } : [];
      }),
    ),
  );
  const source = sources.find((one) => one.mentions(action));
  const place =
    (places.find(({ isForClients }) => isForClients) ?? places.at(-1))?.place ??
    (source && placeOfHandler(source, action));
  return (
    place &&
    clientWarning(
      "action-never-sent",
      place,
      `a client with lag compensation is offered ${action}, and its state "${state}" never sends it, so the server never performs it`,
      "Call inst:PerformPreviewBufferedAction() in the onenter of the wilson_client state.",
      `clicking ${action} on a client`,
    )
  );
}

/** A collector gave the server an action, and gave the client none. */
export function hiddenAction(action: string, prefab: string, sources: ModSource[]): Finding | undefined {
  const source = sources.find((one) => one.mentions(action) && one.mod.info.clientsRequire);
  const collectors = source?.argumentsOf(/^AddComponentAction$/).filter(({ text }) => text === "SCENE") ?? [];
  const isOffering = ({ file = "", line = 0 }: Place) => {
    const below =
      source
        ?.lines(fromText(file))
        .slice(line - 1)
        .join("\n") ?? "";
    return below.split("AddComponentAction")[1]?.includes(action);
  };
  const place = collectors.findLast((collector) => isOffering(collector.place))?.place ?? source?.placeOf(action);
  return (
    place &&
    clientWarning(
      "action-not-offered",
      place,
      `the host is offered ${action} on ${prefab}, and a client is not`,
      "Let the collector test tags, replicas or net variables: a client has none of the server's components and fields.",
      `pointing at ${prefab} on a client`,
    )
  );
}
