import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import AdmZip from "adm-zip";
import { onTestFinished } from "vitest";

type Files = Record<string, string | Uint8Array>;

export const MODINFO = `name = "Sample"
description = "A test"
author = "dstlab"
version = "1.0"
api_version = 10
dst_compatible = true
all_clients_require_mod = true
`;

/** A temporary folder that holds these files until the test ends. */
export function folderWith(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "dstlab-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** The files of a mod in `folder`, with a modinfo.lua unless one is given. */
export function modFiles(folder: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries({ "modinfo.lua": MODINFO, ...files }).map(([path, content]) => [
      folder ? `${folder}/${path}` : path,
      content,
    ]),
  );
}

export function zipOf(files: Files): Uint8Array {
  const zip = new AdmZip(undefined, { noSort: true });
  for (const [index, [path, content]] of Object.entries(files).entries()) {
    // Named afterwards, since addFile would tidy a path that a test wants malformed.
    zip.addFile(String(index), Buffer.from(content)).entryName = path;
  }
  return zip.toBuffer();
}
