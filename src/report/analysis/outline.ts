import { MARK, type TreeNode } from "../trace.ts";

const PLAIN_NAMES = new Set(["", "Condition", "ActionNode", "DoAction", "Parallel", "Sequence", "Decorator"]);
const ONE_LINE_BODY = /\bfunction\s*\([^)]*\)\s*(?:return\s+)?(.+?)\s+end\b/;

/** A tree's structure and names. A branch is a child of a node that chooses among its children. */
export class Outline {
  readonly children: number[][];
  readonly branches: number[];
  private readonly paths = new Map<string, number[]>();

  constructor(readonly nodes: TreeNode[]) {
    this.children = nodes.map(() => []);
    for (const [index, { parent }] of nodes.entries()) this.children[parent]?.push(index);
    this.branches = [...nodes.keys()].filter((index) => this.isBranch(index));
  }

  isChooser(index: number): boolean {
    const role = this.nodes[index]?.role;
    return role === "priority" || role === "random";
  }

  isBranch(index: number): boolean {
    return this.isChooser(this.nodes[index].parent);
  }

  /** From the root down to the node. */
  lineage(index: number): number[] {
    return index < 0 ? [] : [...this.lineage(this.nodes[index].parent), index];
  }

  /** What a node is called: its own name, or else that of its function, or else its kind. */
  label(index: number): string {
    const { name, kind, fn } = this.nodes[index];
    if (!PLAIN_NAMES.has(name)) return name;
    return fn?.name ?? this.expression(index) ?? (kind.replace(/(.)Node$/, "$1") || name);
  }

  /** The body of the node's function, if that is written on one line, and no other function is. */
  expression(index: number): string | undefined {
    const source = this.nodes[index].fn?.source ?? "";
    return source.match(/\bfunction\b/g)?.length === 1 ? ONE_LINE_BODY.exec(source)?.[1] : undefined;
  }

  /** A branch's guards and then what it does, down to the next choice. */
  steps(index: number): string[] {
    const children = this.children[index];
    if (children.length === 0) return [this.label(index)];
    if (this.isChooser(index)) return [];
    const [first] = children;
    const isGuarded = children.length > 1 && this.nodes[first].role === "condition";
    const guard = isGuarded ? [this.label(first)] : this.nodes[index].role === "event" ? [this.label(index)] : [];
    const body = children.find((child) => this.nodes[child].role !== "condition") ?? children[children.length - 1];
    const isBareCode = guard.length > 0 && this.label(body) === this.expression(body);
    return isBareCode ? guard : [...new Set([...guard, ...this.steps(body)])];
  }

  title(branch: number): string {
    return this.steps(branch).join(" › ") || this.label(branch);
  }

  /** The title, after those of the branches that it is inside. */
  fullTitle(branch: number): string {
    const outer = this.lineage(branch).filter((index) => index !== branch && this.isBranch(index));
    return [...outer.flatMap((index) => this.steps(index)), this.title(branch)].join(" › ");
  }

  /** From the root to the node that a think left running, finished with, or crashed in. */
  activePath(marks: string): number[] {
    let path = this.paths.get(marks);
    if (!path) {
      path = [];
      for (let next = this.mostActive([0], marks); next !== undefined; ) {
        path.push(next);
        next = this.mostActive(this.children[next], marks);
      }
      this.paths.set(marks, path);
    }
    return path;
  }

  /** The innermost branch on the active path. A tree that makes no choice is one branch. */
  winner(marks: string): number | undefined {
    const path = this.activePath(marks);
    const isOneBranch = this.branches.length === 0 && path.length > 0;
    return isOneBranch ? 0 : path.findLast((index) => this.isBranch(index));
  }

  /** The node inside a branch at which it gave up. */
  culprit(index: number, marks: string): number {
    if (this.isChooser(index)) return index;
    const stopped = this.children[index].findLast((child) => marks[child] === MARK.failed);
    return stopped === undefined ? index : this.culprit(stopped, marks);
  }

  private mostActive(candidates: number[], marks: string): number | undefined {
    const finished = (index: number) => marks[index] === MARK.succeeded && this.nodes[index].role !== "condition";
    return (
      candidates.find((index) => marks[index] === MARK.crashed) ??
      candidates.find((index) => marks[index] === MARK.running) ??
      candidates.findLast(finished)
    );
  }
}

const outlines = new WeakMap<TreeNode[], Outline>();

export function outlineOf(nodes: TreeNode[]): Outline {
  if (!outlines.has(nodes)) outlines.set(nodes, new Outline(nodes));
  return outlines.get(nodes) as Outline;
}
