import { Table, type Value } from "../../vm/index.ts";
import { MARK } from "../trace.ts";
import { asTable } from "./peek.ts";

const MOST_NODES = 5000;
const NO_CHILDREN: Value[] = [];
const CODES = {
  RUNNING: MARK.running.charCodeAt(0),
  SUCCESS: MARK.succeeded.charCodeAt(0),
  FAILED: MARK.failed.charCodeAt(0),
  waiting: MARK.waiting.charCodeAt(0),
  crashed: MARK.crashed.charCodeAt(0),
  unvisited: MARK.unvisited.charCodeAt(0),
};

/** One creature's tree, numbered depth first, with the marks of the think that is under way. */
export class LiveTree {
  readonly nodes: Table[] = [];
  readonly parents: number[] = [];
  private readonly children: number[][] = [];
  private readonly childrenSeen: Value[][] = [];
  private readonly marks: Buffer;
  /** The nodes whose Visit has begun and not ended; -1 for one that is not in the tree. */
  private readonly open: number[] = [];

  constructor(root: Table) {
    this.add(root, -1);
    this.marks = Buffer.alloc(this.nodes.length);
  }

  /** False once a mod has added, removed or swapped a node. */
  isCurrent(root: Value): boolean {
    const { nodes, childrenSeen } = this;
    if (root !== nodes[0]) return false;
    for (let index = 0; index < nodes.length; index++) {
      const seen = childrenSeen[index];
      if (seen === NO_CHILDREN) continue;
      const now = childrenOf(nodes[index]);
      if (now.length !== seen.length) return false;
      for (let at = 0; at < now.length; at++) if (now[at] !== seen[at]) return false;
    }
    return true;
  }

  begin(): void {
    this.marks.fill(CODES.unvisited);
    this.open.length = 0;
  }

  enter(node: Value): void {
    const index = this.indexOf(node);
    this.open.push(index);
    if (index >= 0) this.marks[index] = CODES.crashed;
  }

  leave(node: Value): void {
    // An error that Lua caught may have left inner visits open.
    let index = this.open.pop();
    while (index !== undefined && index >= 0 && this.nodes[index] !== node) index = this.open.pop();
    if (index !== undefined && index >= 0) this.marks[index] = codeOf(this.nodes[index].get("status"));
  }

  /** For a think inside a coroutine, where no visit is heard to end. */
  settleFromLastResults(): void {
    for (const index of this.open) if (index >= 0) this.marks[index] = codeOf(this.nodes[index].get("lastresult"));
  }

  result(): string {
    return this.marks.toString("latin1");
  }

  /** One node may stand in a tree twice, so its parent's children are asked first. */
  private indexOf(node: Value): number {
    const { nodes, open } = this;
    const parent = open.length > 0 ? open[open.length - 1] : 0;
    if (parent >= 0) {
      if (nodes[parent] === node) return parent;
      for (const child of this.children[parent]) if (nodes[child] === node) return child;
    }
    return nodes.indexOf(node as Table);
  }

  private add(node: Table, parent: number): void {
    for (let above = parent; above >= 0; above = this.parents[above]) if (this.nodes[above] === node) return;
    if (this.nodes.length >= MOST_NODES) return;
    const index = this.nodes.push(node) - 1;
    const children = childrenOf(node);
    this.parents.push(parent);
    this.children.push([]);
    this.children[parent]?.push(index);
    this.childrenSeen.push(children === NO_CHILDREN ? children : [...children]);
    for (const child of children) if (child instanceof Table) this.add(child, index);
  }
}

function childrenOf(node: Table): Value[] {
  return asTable(node.get("children"))?.items ?? NO_CHILDREN;
}

function codeOf(status: Value): number {
  if (status === "RUNNING") return CODES.RUNNING;
  if (status === "FAILED") return CODES.FAILED;
  return status === "SUCCESS" ? CODES.SUCCESS : CODES.waiting;
}
