import type { VNode } from "preact";
import type { Outline } from "../../analysis/outline.ts";
import type { Refusal } from "../../analysis/reasons.ts";
import { placeOfNode, spellPlace, spellShortPlace } from "../../analysis/wording.ts";
import { MARK, type TreeNode } from "../../trace.ts";
import { classOfMark, MARK_NAMES, MarkIcon } from "./marks.tsx";

export interface Diagram {
  outline: Outline;
  marks: string;
  path: number[];
  refusals: Refusal[];
  chosen: TreeNode | undefined;
  isOpen(index: number): boolean;
  toggle(index: number): void;
  choose(index: number): void;
}

/** A node and, if it is open, all that is below it. */
export function NodeRow({ diagram, index }: { diagram: Diagram; index: number }): VNode {
  const { outline, marks, path, refusals } = diagram;
  const node = outline.nodes[index];
  const children = outline.children[index];
  const isOpen = children.length > 0 && diagram.isOpen(index);
  const mark = marks[index];
  const refusal = refusals.find(({ branch, culprit }) => (branch === index && !isOpen) || culprit === index);
  const place = placeOfNode(node);
  const kind = node.kind.replace(/(.)Node$/, "$1");
  const label = children.length > 0 && !isOpen ? outline.title(index) : outline.label(index);
  const flags = [path.includes(index) && "active", path.at(-1) === index && "tip", node === diagram.chosen && "chosen"];
  return (
    <li class={path.includes(index) ? "active" : undefined}>
      <div class={["row", ...flags].filter(Boolean).join(" ")} data-node={index} data-mark={MARK_NAMES[mark]}>
        <button
          type="button"
          class={`node ${classOfMark(mark)} ${node.role}`}
          title={`${node.kind} ${label}: ${MARK_NAMES[mark]}`}
          onClick={() => diagram.choose(index)}
        >
          <MarkIcon mark={mark} />
          <span class="label">{label}</span>
          {!kind.startsWith(label) && (isOpen || children.length === 0) && <span class="kind">{kind}</span>}
        </button>
        {children.length > 0 && (
          <button
            type="button"
            class="fold"
            aria-label={`${isOpen ? "Fold" : "Unfold"} ${label}`}
            aria-expanded={isOpen}
            onClick={() => diagram.toggle(index)}
          >
            {isOpen ? "−" : "+"}
          </button>
        )}
        {refusal && (
          <span class={`reason ${classOfMark(refusal.marks[index])}`} title={refusal.text}>
            {mark === MARK.unvisited && <MarkIcon mark={refusal.marks[index]} />}
            {refusal.text}
          </span>
        )}
        {place && (
          <span class="place" title={spellPlace(place)}>
            {spellShortPlace(place)}
          </span>
        )}
      </div>
      {isOpen && (
        <ul>
          {children.map((child) => (
            <NodeRow key={child} diagram={diagram} index={child} />
          ))}
        </ul>
      )}
    </li>
  );
}
