import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/dstlab.ts";

const DOCS = join(ROOT, "docs");
const manual = readdirSync(DOCS, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".md"));
const pages = [join(ROOT, "README.md"), ...manual.map((path) => join(DOCS, path))];

const proseOf = (page: string) => readFileSync(page, "utf8").replace(/^```[\s\S]*?^```/gm, "");
const linksOf = (page: string) => proseOf(page).match(/(?<=\]\(|src="|srcset=")(?!https?:)[^)"]+/g) ?? [];
const anchorsOf = (page: string) =>
  proseOf(page)
    .match(/(?<=^#+ ).*/gm)
    ?.map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

test("every link leads to a file and a heading", () => {
  const isBroken = (page: string, link: string) => {
    const [path, anchor] = link.split("#");
    const target = path === "" ? page : join(dirname(page), path);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target)?.includes(anchor));
  };
  const broken = pages.flatMap((page) =>
    linksOf(page).flatMap((link) => (isBroken(page, link) ? `${relative(ROOT, page)}: ${link}` : [])),
  );
  expect(broken).toEqual([]);
});

test("the manual's index names every page", () => {
  const listed = linksOf(join(DOCS, "README.md"));
  expect(manual.map((path) => path.replaceAll("\\", "/")).filter((path) => !listed.includes(path))).toEqual([
    "README.md",
  ]);
});
