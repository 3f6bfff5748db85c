/** The replay page's script and styles, which `--report` inlines into each page that it writes. */
export const pageBuildOptions = {
  entryPoints: { "report-page": "src/report/page/main.tsx" },
  tsconfig: "src/report/page/tsconfig.json",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  banner: { js: "/* Includes Preact, under the MIT licence: https://github.com/preactjs/preact/blob/main/LICENSE */" },
};
