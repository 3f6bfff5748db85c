import type { Failure } from "../../world/index.ts";
import type { ClientStage } from "./stage.ts";

const GUARD = "or run this only where `TheWorld.ismastersim`";

/** What a failure means on a client, where that differs from what it means on a server. */
export function diagnoseOnClient(failure: Failure, { client }: ClientStage) {
  const { message, frames, sourceLine = "" } = failure;
  const name = /'(\w+)' \(a nil value\)/.exec(message)?.[1];
  const isComponent = new RegExp(`components\\s*\\.\\s*${name}\\b`).test(sourceLine);
  const added = /AddComponent\s*\(?\s*["'](\w+)/.exec(sourceLine)?.[1];
  if (added && /\bnil\b/.test(message) && !frames[0]?.mod) {
    return {
      kind: "server-only-component",
      fix: `A client must not add the ${added} component. Put \`if not TheWorld.ismastersim then return inst end\` above the components.`,
    };
  }
  if (name === "locomotor" || name === "sg") {
    return {
      kind: "server-only-component",
      fix: `A client has ${name} only on its own player, and only while lag compensation is on. Test for it, ${GUARD}.`,
    };
  }
  if (name && isComponent) {
    const hasReplica = client.sandbox.exists(`scripts/components/${name}_replica.lua`);
    const instead = hasReplica ? `Use replica.${name}` : "Send what the client needs as a tag or a net variable";
    return { kind: "server-only-component", fix: `Only the server has the ${name} component. ${instead}, ${GUARD}.` };
  }
  if (name === "ThePlayer") {
    return {
      kind: "no-player-yet",
      fix: "Test `ThePlayer ~= nil` first: there is none in the menus and the lobby, or after the player has gone.",
    };
  }
  if (/ModRPC|MOD_RPC/.test(sourceLine) && /\bnil\b/.test(message)) {
    return { kind: "rpc-mismatch", fix: "Add every RPC handler on both sides, whatever TheNet:GetIsServer() says." };
  }
  // A spawn that gave nothing explains the nil better.
  if (!name || failure.unspawned !== undefined) return undefined;
  return {
    fix: `${name} is nil on a client. If only the server sets it, send it as a net variable or through a replica, ${GUARD}.`,
  };
}
