import { charge, refuel } from "../runtime/budget.ts";
import { runtimeError } from "../runtime/errors.ts";
import { machine } from "../runtime/stack.ts";
import type { Results, Value } from "../values/value.ts";
import { compilePattern, type Item, MOST_CAPTURES } from "./pattern.ts";

const UNFINISHED = -1;
const POSITION = -2;

/** Matches one pattern against one subject by backtracking, and pays for it from the step budget. */
export class Matcher {
  readonly subject: string;
  readonly isAnchored: boolean;
  private readonly items: Item[];
  private readonly required: string;
  /** The start and the end of each capture. */
  private readonly bounds: number[] = [];
  private count = 0;

  constructor(subject: string, pattern: string, allowsAnchor: boolean) {
    this.subject = subject;
    this.isAnchored = allowsAnchor && pattern.charCodeAt(0) === 94;
    const { items, required } = compilePattern(this.isAnchored ? pattern.slice(1) : pattern);
    this.items = items;
    this.required = required;
  }

  /** False if nothing from `start` on can match. */
  mayMatchFrom(start: number): boolean {
    if (this.isAnchored || this.subject.includes(this.required, start)) return true;
    charge((this.subject.length - start) >> 6);
    return false;
  }

  /** The first place from `start` on at which a match could begin. */
  candidateFrom(start: number): number {
    const { subject } = this;
    const first = this.items[0];
    if (this.isAnchored || first?.kind !== "single" || (first.repeat !== "" && first.repeat !== "+")) return start;
    let at = start;
    while (at < subject.length && first.accepts[subject.charCodeAt(at)] === 0) at++;
    charge((at - start) >> 4);
    return at;
  }

  /** Where a match that starts at `start` ends, or -1. */
  matchAt(start: number): number {
    this.count = 0;
    return this.match(start, 0);
  }

  /** Capture `index` of the last match; the first is the whole match when there are none. */
  capture(index: number, start: number, end: number): Value {
    if (index >= this.count) {
      if (index > 0) throw runtimeError("invalid capture index");
      return this.subject.slice(start, end);
    }
    const [from, to] = [this.bounds[index * 2], this.bounds[index * 2 + 1]];
    if (to === UNFINISHED) throw runtimeError("unfinished capture");
    return to === POSITION ? from + 1 : this.subject.slice(from, to);
  }

  captures(): Value[] {
    const values: Value[] = [];
    for (let index = 0; index < this.count; index++) values.push(this.capture(index, 0, 0));
    return values;
  }

  capturesOrWhole(start: number, end: number): Results {
    return this.count <= 1 ? this.capture(0, start, end) : this.captures();
  }

  private match(start: number, firstItem: number): number {
    if (--machine.fuel < 0) refuel();
    const { subject, items } = this;
    let at = start;
    for (let next = firstItem; next < items.length; ) {
      const item = items[next++];
      if (item.kind !== "single") {
        if (item.kind === "open" || item.kind === "position") return this.openCapture(at, next, item.kind === "open");
        if (item.kind === "close") return this.closeCapture(at, next);
        at = this.passSpecial(item, at);
        if (at < 0) return -1;
      } else if (item.repeat === "") {
        if (at >= subject.length || item.accepts[subject.charCodeAt(at++)] === 0) return -1;
      } else {
        return item.repeat === "-" ? this.matchFewest(item, at, next) : this.matchMost(item, at, next);
      }
    }
    return at;
  }

  private matchMost({ accepts, repeat, followers }: Item, start: number, next: number): number {
    const { subject } = this;
    const limit = repeat === "?" ? Math.min(start + 1, subject.length) : subject.length;
    let at = start;
    while (at < limit && accepts[subject.charCodeAt(at)] === 1) at++;
    machine.fuel -= (at - start) >> 4;
    for (const least = repeat === "+" ? start + 1 : start; at >= least; at--) {
      if (at < subject.length && followers[subject.charCodeAt(at)] === 0) continue;
      const end = this.match(at, next);
      if (end >= 0) return end;
    }
    return -1;
  }

  private matchFewest({ accepts }: Item, start: number, next: number): number {
    for (let at = start; ; at++) {
      const end = this.match(at, next);
      if (end >= 0) return end;
      if (at >= this.subject.length || accepts[this.subject.charCodeAt(at)] === 0) return -1;
    }
  }

  private openCapture(at: number, next: number, isText: boolean): number {
    if (this.count >= MOST_CAPTURES) throw runtimeError("too many captures");
    this.bounds[this.count * 2] = at;
    this.bounds[this.count++ * 2 + 1] = isText ? UNFINISHED : POSITION;
    const end = this.match(at, next);
    if (end < 0) this.count--;
    return end;
  }

  private closeCapture(at: number, next: number): number {
    let index = this.count * 2 - 1;
    while (index > 0 && this.bounds[index] !== UNFINISHED) index -= 2;
    if (index < 0) throw runtimeError("invalid pattern capture");
    this.bounds[index] = at;
    const end = this.match(at, next);
    if (end < 0) this.bounds[index] = UNFINISHED;
    return end;
  }

  /** Items that can match in only one way. */
  private passSpecial({ kind, accepts, detail }: Item, at: number): number {
    const { subject } = this;
    switch (kind) {
      case "end":
        return at === subject.length ? at : -1;
      case "frontier":
        return accepts[subject.charCodeAt(at - 1) || 0] === 0 && accepts[subject.charCodeAt(at) || 0] === 1 ? at : -1;
      case "balance":
        return this.passBalanced(at, detail[0], detail[1]);
      case "again": {
        const index = Number(detail) - 1;
        const end = index >= 0 && index < this.count ? this.bounds[index * 2 + 1] : UNFINISHED;
        if (end === UNFINISHED) throw runtimeError("invalid capture index");
        const text = subject.slice(this.bounds[index * 2], end);
        charge(text.length >> 6);
        return end !== POSITION && subject.startsWith(text, at) ? at + text.length : -1;
      }
      default:
        throw runtimeError(detail);
    }
  }

  private passBalanced(start: number, opener: string, closer: string): number {
    const { subject } = this;
    if (subject[start] !== opener) return -1;
    let at = start + 1;
    let depth = 1;
    for (; at < subject.length && depth > 0; at++) {
      if (subject[at] === closer) depth--;
      else if (subject[at] === opener) depth++;
    }
    charge((at - start) >> 4);
    return depth === 0 ? at : -1;
  }
}
