import { spawn, spawnSync } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { chromium } from "playwright-core";
import { rollup, watch } from "rollup";
import * as vite from "vite";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import forEsbuild from "../compiler/tools/plugins/esbuild.ts";
import forRollup from "../compiler/tools/plugins/rollup.ts";
import forVite from "../compiler/tools/plugins/vite.ts";
import { CLI, GREETINGS, linkPackages, run, scratchFolders, typeErrors } from "./support/projects.ts";

const folderWith = scratchFolders();
const PROJECT = { ...GREETINGS, "main.js": 'export * from "./greet.pl";' };
const imported = (code) => import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });
const KIM = "name(kim) --> [kim].\n";

const BUNDLERS = {
  async esbuild(folder, options) {
    const { outputFiles } = await esbuild.build({
      entryPoints: [join(folder, "main.js")],
      outfile: join(folder, "out/main.js"),
      plugins: [forEsbuild(options)],
      ...{ bundle: true, format: "esm", sourcemap: "external", write: false, logLevel: "silent" },
    });
    return { code: outputFiles[1].text, sources: JSON.parse(outputFiles[0].text).sources };
  },
  async rollup(folder, options) {
    const bundle = await rollup({ input: join(folder, "main.js"), plugins: [forRollup(options)] });
    const [{ code, map }] = (await bundle.generate({ dir: join(folder, "out"), sourcemap: true })).output;
    return { code, sources: map.sources };
  },
  async vite(root, options) {
    const build = { lib: { entry: "main.js", formats: ["es"], fileName: "main" }, write: false, sourcemap: true };
    const [{ output }] = await vite.build({
      root,
      build,
      configFile: false,
      logLevel: "silent",
      plugins: [forVite(options)],
    });
    return { code: output[0].code, sources: output[0].map.sources };
  },
};

describe.each(Object.entries(BUNDLERS))("%s", (_, bundle) => {
  it("imports a grammar, with its options and its source map", async () => {
    const optionsFor = (path) => (path.endsWith("greet.pl") ? { queries: { names: "name(-,+,[])" } } : undefined);
    const { code, sources } = await bundle(folderWith(PROJECT), { optionsFor });
    const { generate, $hello, names } = await imported(code);
    expect([generate($hello("ada")).all(), names(["ada"]).all()]).toEqual([[["hello", "ada"]], [["ada"]]]);
    expect(sources).toEqual(expect.arrayContaining(["../greet.pl", "../names.pl"]));
  });

  it("reports an error at its line in an included file", async () => {
    const folder = folderWith({ ...PROJECT, "names.pl": "% Broken.\nname(ada) --> [ada.\n" });
    const error = await bundle(folder).catch((thrown) => thrown);
    const { file, line } = error.errors?.[0].location ?? error.loc;
    expect({ file: resolve(file), line }).toEqual({ file: join(folder, "names.pl"), line: 2 });
  });
});

describe("a change to an included file", () => {
  /** Goes through a good build, a broken one, and a mended one. `state` gives the last one's code or error. */
  async function expectRebuilds(folder, state) {
    const parses = (text) =>
      eventually(async () => expect((await imported(await state())).parse(text).all()).toHaveLength(1));
    const save = (text) => {
      writeFileSync(join(folder, "draft"), text);
      renameSync(join(folder, "draft"), join(folder, "names.pl"));
    };
    /** A watcher may start a moment after its build ends, so the file is saved until it is noticed. */
    const saveUntil = (text, check) =>
      vi.waitFor(
        () =>
          Promise.resolve()
            .then(check)
            .catch((error) => {
              save(text);
              throw error;
            }),
        { timeout: 60_000, interval: 700 },
      );
    await parses("hello ada");
    await saveUntil("name(kim) --> [kim.\n", async () => expect(await state()).toMatch(/^failed/));
    await saveUntil(KIM, async () => expect((await imported(await state())).parse("hello kim").all()).toHaveLength(1));
  }

  it("rebuilds in esbuild", async () => {
    const folder = folderWith(PROJECT);
    let last = "";
    const keep = (result) => {
      last = result.errors.length > 0 ? "failed" : result.outputFiles[0].text;
    };
    const context = await esbuild.context({
      entryPoints: [join(folder, "main.js")],
      plugins: [forEsbuild(), { name: "keep", setup: (build) => build.onEnd(keep) }],
      ...{ bundle: true, format: "esm", write: false, logLevel: "silent" },
    });
    onTestFinished(() => context.dispose());
    await context.watch();
    await expectRebuilds(folder, () => last);
  });

  it("rebuilds in Rollup", async () => {
    const folder = folderWith(PROJECT);
    const file = join(folder, "out.mjs");
    let last = "";
    const watcher = watch({ input: join(folder, "main.js"), output: { file }, plugins: [forRollup()] });
    onTestFinished(() => watcher.close());
    watcher.on("event", ({ code }) => {
      if (code === "ERROR") last = "failed";
      if (code === "BUNDLE_END") last = readFileSync(file, "utf8");
    });
    await expectRebuilds(folder, () => last);
  });

  it("rebuilds in Vite's server", async () => {
    const root = folderWith(PROJECT);
    const options = { root, configFile: false, logLevel: "silent", server: { middlewareMode: true, ws: false } };
    const server = await vite.createServer({ ...options, plugins: [forVite()] });
    onTestFinished(() => server.close());
    await expectRebuilds(root, () =>
      server.transformRequest("/greet.pl").then(
        ({ code }) => code,
        () => "failed",
      ),
    );
  });

  it("rebuilds in compile --watch", async () => {
    const cwd = folderWith(PROJECT);
    const child = spawn(process.execPath, [CLI, "compile", "greet.pl", "-o", "out.mjs", "--watch"], { cwd });
    onTestFinished(() => child.kill());
    let last = "";
    child.stderr.on("data", (text) => {
      if (text.includes("names.pl:1:")) last = "failed";
      if (text.includes("wrote out.mjs")) last = readFileSync(join(cwd, "out.mjs"), "utf8");
    });
    await expectRebuilds(cwd, () => last);
  });
});

it("gives TypeScript the types of an imported grammar, and of the plugins", async () => {
  const use = `import { generate, $hello } from "./greet.pl";
    import forEsbuild from "gramarye/esbuild";
    import forRollup from "gramarye/rollup";
    import forVite from "gramarye/vite";
    forEsbuild({ start: "s" }) satisfies import("esbuild").Plugin;
    forRollup({ runtime: "shared" }) satisfies import("rollup").Plugin;
    forVite({ declarations: true }) satisfies import("vite").PluginOption;
    generate($hello("ada"));
    // @ts-expect-error
    generate($hello("bob"));`;
  const [built, typed] = [0, 1].map(() => folderWith({ ...PROJECT, "use.ts": use }));
  await BUNDLERS.rollup(built, { declarations: true });
  run(typed, process.execPath, CLI, "types", "greet.pl");
  expect(readFileSync(join(built, "greet.d.pl.ts"), "utf8")).toBe(readFileSync(join(typed, "greet.d.pl.ts"), "utf8"));
  const options = { module: "preserve", allowArbitraryExtensions: true, skipLibCheck: true };
  expect(typeErrors(linkPackages(built, "esbuild", "rollup", "vite"), options)).toBe("");
});

it("runs a Vite build in Chromium, under a policy that forbids eval", async ({ skip }) => {
  const executablePath = spawnSync("which", ["chromium"], { encoding: "utf8" }).stdout?.trim();
  skip(!executablePath, "chromium is not installed");
  const root = folderWith({
    ...GREETINGS,
    "index.html": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    "main.js": `import { generate, parse, toText } from "./greet.pl";
      let policy = "eval runs";
      try { new Function(""); } catch { policy = "eval is refused"; }
      document.title = toText(generate(parse("hello ada").first()).first()) + ", " + policy;`,
  });
  const config = { root, configFile: false, logLevel: "silent", plugins: [forVite()] };
  await vite.build(config);
  const headers = { "Content-Security-Policy": "default-src 'none'; script-src 'self'; img-src data:" };
  const server = await vite.preview({ ...config, preview: { host: "127.0.0.1", port: 0, headers } });
  onTestFinished(() => server.close());
  const args = ["gpu", "quic", "background-networking", "component-update", "sync"].map((part) => `--disable-${part}`);
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  expect(await page.title()).toBe("hello ada, eval is refused");
});
