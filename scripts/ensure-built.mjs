// Installs and builds whatever is missing or out of date. It runs before anything is installed, so it imports nothing.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const needed = Object.keys({ ...dependencies, ...devDependencies });
if (!needed.every((name) => existsSync(join(root, "node_modules", name)))) {
  // During `npm install --global`, this npm would inherit that flag.
  execSync("npm ci --ignore-scripts --include=dev --global=false --location=project", {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
}

const sources = readdirSync(join(root, "src"), { recursive: true }).map((path) => join("src", path));
const builtAt = changedAt("dist/cli.cjs");
if ([...sources, "scripts/build.mjs", "package-lock.json"].some((path) => changedAt(path) > builtAt)) {
  await import("./build.mjs");
}
