import { writeFileSync } from "node:fs";
import { engineReferenceFiles } from "./support/engine-reference.ts";

for (const [path, text] of Object.entries(engineReferenceFiles())) {
  writeFileSync(new URL(`../${path}`, import.meta.url), text);
  console.log(`wrote ${path}`);
}
