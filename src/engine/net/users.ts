import type { Client } from "../host.ts";

export interface User extends Client {
  guid: number | undefined;
  /** On a client, the character of a player who may be out of view. */
  prefab?: string;
  flags: number;
  age: number;
}

/** Who is connected, and which entity each one plays. */
export class Users {
  readonly byId = new Map<string, User>();
  readonly players = new Map<number, User>();
  localId: string | undefined = undefined;

  get local(): User | undefined {
    return this.localId === undefined ? undefined : this.byId.get(this.localId);
  }

  connect(client: Client, guid: number | undefined): void {
    const known = this.byId.get(client.userid);
    if (known?.guid !== undefined) this.releasePlayer(known.guid);
    if (guid !== undefined) this.releasePlayer(guid);
    const user = { flags: 0, age: 0, ...known, ...client, guid };
    this.byId.set(user.userid, user);
    if (guid !== undefined) this.players.set(guid, user);
  }

  disconnect(userid: string): void {
    const guid = this.byId.get(userid)?.guid;
    if (guid !== undefined) this.releasePlayer(guid);
    this.byId.delete(userid);
  }

  releasePlayer(guid: number): void {
    const user = this.players.get(guid);
    if (!user) return;
    user.guid = undefined;
    this.players.delete(guid);
  }
}
