// Takes the place of Fengari's strings. Ours are JavaScript strings; this is their form on the API's stack.
import { fromBytes, toBytes } from "../values/text.ts";

export class TString {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  getstr(): Uint8Array {
    return toBytes(this.text);
  }

  tsslen(): number {
    return this.text.length;
  }
}

export function luaS_eqlngstr(a: TString, b: TString): boolean {
  return a.text === b.text;
}

export function luaS_new(_L: unknown, bytes: Uint8Array): TString {
  return new TString(fromBytes(bytes));
}

export { luaS_new as luaS_bless };

export function luaS_newliteral(_L: unknown, text: string): TString {
  return new TString(Buffer.from(text).toString("latin1"));
}
