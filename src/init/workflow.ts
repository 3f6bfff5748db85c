import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageInfo } from "../world/package-info.ts";
import { packageRoot } from "../world/package-root.ts";

export const REPOSITORY_VARIABLE = "DSTLAB_REPOSITORY";

/** Only the owner and the name are taken: a remote's URL may also hold a token. */
const GITHUB = /^(?:github:|(?:[a-z+]+:\/\/)?(?:[^/@]+@)?github\.com[:/])?(\w[\w-]*\/[\w.-]+?)(?:\.git)?\/?$/;

/** `OWNER/NAME@REF` of the GitHub Action that goes with this dstlab, if it knows where it came from. */
export function findAction(root = packageRoot()): string | undefined {
  const { repository, version } = packageInfo(root);
  const declared = GITHUB.exec((typeof repository === "string" ? repository : repository?.url) ?? "")?.[1];
  // Without a .git of its own, git would answer for the project that dstlab is installed in.
  const git = (...args: string[]) => {
    const ran = existsSync(join(root, ".git")) ? spawnSync("git", args, { cwd: root, encoding: "utf8" }) : undefined;
    return ran?.status === 0 ? ran.stdout.trim() : "";
  };
  const remote = git("remote", "get-url", "origin");
  const cloned = remote.includes("github.com") ? GITHUB.exec(remote)?.[1] : undefined;
  // The newest commit here that the remote is sure to have.
  const commit = cloned && (git("merge-base", "HEAD", "@{upstream}") || git("merge-base", "HEAD", "origin/HEAD"));
  if (commit) return `${cloned}@${commit}`;
  const name = declared ?? cloned;
  return name && `${name}@v${version}`;
}

/** A workflow that runs dstlab's action. Where that is, when unknown here, is a variable of the mod's repository. */
export function workflow(action: string | undefined): string {
  const steps = action
    ? `      - uses: ${action}`
    : `      - if: \${{ !vars.${REPOSITORY_VARIABLE} }}
        run: |
          echo "::error::Set the Actions variable ${REPOSITORY_VARIABLE} to dstlab's repository, as OWNER/NAME."
          exit 1
      - uses: actions/checkout@v4
        with:
          repository: \${{ vars.${REPOSITORY_VARIABLE} }}
          path: .dstlab/action
      - uses: ./.dstlab/action`;
  return `name: dstlab
on:
  push:
  pull_request:
  # An update of the game can break a mod that has not changed.
  schedule:
    - cron: "17 6 * * 1"
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: recursive
${steps}
`;
}
