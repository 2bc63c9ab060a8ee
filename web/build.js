// Builds the bundles. With --check, it fails if a committed one is stale or too large.
import { Buffer } from "node:buffer";
import console from "node:console";
import { readFileSync } from "node:fs";
import process from "node:process";
import { build } from "vite";

const FOLDER = "../custom_components/ws28xx/dashboard/bundle";
// Each is built by itself, so that it is one file. Limits are in kB, without compression.
const BUNDLES = [
  { file: "panel.js", input: "src/panel.ts", limit: 400 },
  { file: "card.js", input: "src/card/light-view.ts", limit: 60 },
  { file: "loader.js", input: "src/card/loader.ts", limit: 3, library: true },
];

function fail(why) {
  console.error(why);
  process.exitCode = 1;
}

for (const { file, input, limit, library } of BUNDLES) {
  const built = await build({
    logLevel: "warn",
    build: {
      write: !process.argv.includes("--check"),
      target: "es2022",
      outDir: FOLDER,
      emptyOutDir: false,
      modulePreload: false,
      // A library gets no helper for preloading around its imports.
      lib: library && { entry: input, formats: ["es"] },
      rolldownOptions: {
        input,
        // Lit's licence asks for its notice to travel with it.
        output: { entryFileNames: file, minify: true, comments: { legal: true } },
      },
    },
  });
  const [{ output }] = [built].flat();
  const committed = readFileSync(`${FOLDER}/${file}`, "utf8");
  const kilobytes = Buffer.byteLength(committed) / 1000;
  console.log(`${file} is ${kilobytes.toFixed(1)} kB.`);
  if (output.length !== 1 || output[0].code !== committed) {
    fail(`${file} is stale. Run \`npm run build\` in web/ and commit the result.`);
  }
  if (kilobytes >= limit) fail(`${file} must stay under ${limit} kB.`);
}
