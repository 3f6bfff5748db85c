import {
  type ClassDescription,
  describeSurface,
  engineGlobals,
  type MethodDescription,
} from "../../src/engine/index.ts";

const INTRODUCTION = `# Engine methods

Every method that the engine offers, on both libraries. Any other name is nil. [The engine](engine.md) says how they behave.
\`npx tsx scripts/write-engine-reference.ts\` writes this page from the table in \`src/engine\`.

| Kind | Meaning |
| --- | --- |
| Simulated | Takes part in the simulation. |
| Presentation | The arguments are checked, and a getter returns what was set. |
| Fixed | Presentation that always gives the same answer: that of an offline server with no screen. |
| Unsupported | The game has it and dstlab does not. A call ends the run with exit code 3. |

A \`*\` marks the calls that go into the presentation log. A \`name\` is a string or its hash, \`?\` allows nil, and any value
counts as a \`boolean\`.
`;

const KINDS = ["Simulated", "Presentation", "Fixed", "Unsupported"];

function kindOf({ kind, fixed }: MethodDescription): string {
  return fixed ? "Fixed" : kind[0].toUpperCase() + kind.slice(1);
}

function formatMethod({ name, kind, parameters, recorded }: MethodDescription): string {
  return kind === "unsupported" ? `\`${name}\`` : `\`${name}(${parameters.join(", ")})\`${recorded ? "\\*" : ""}`;
}

function formatClass({ name, tableGlobal, methods }: ClassDescription): string {
  const patchable = tableGlobal && tableGlobal !== name ? [`Its method table is the global \`${tableGlobal}\`.`] : [];
  const groups = KINDS.flatMap((kind) => {
    const listed = methods.filter((method) => kindOf(method) === kind).map(formatMethod);
    return listed.length > 0 ? [`**${kind}:** ${listed.join(", ")}`] : [];
  });
  const heading = `## ${name === "_G" ? "Global functions" : name}`;
  return `${[heading, ...patchable, ...(groups.length > 0 ? groups : ["No methods."])].join("\n\n")}\n`;
}

/** The files that are made from the engine's surface, by their path in the project. */
export function engineReferenceFiles(): Record<string, string> {
  return {
    "docs/reference/engine-methods.md": [INTRODUCTION, ...describeSurface().map(formatClass)].join("\n"),
    "scripts/host-globals.txt": `${engineGlobals().join("\n")}\n`,
  };
}
