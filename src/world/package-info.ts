import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "./package-root.ts";

export interface PackageInfo {
  version: string;
  description: string;
  repository?: string | { url?: string };
}

export function packageInfo(root = packageRoot()): PackageInfo {
  return JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
}
