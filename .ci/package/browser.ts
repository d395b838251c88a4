// Starts the Chromium and the Firefox that are on PATH, bundles a script for a browser, and runs it there.

import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, delimiter, join } from "node:path";
import { format } from "node:util";
import * as esbuild from "esbuild";
import puppeteer from "puppeteer-core";
import * as vite from "vite";
import { afterAll } from "vitest";

/** Puppeteer already turns off updates and telemetry. Name look-ups are off too, so that nothing leaves the machine. */
const LAUNCHERS = {
  Chromium: {
    commands: ["chromium", "chromium-browser", "google-chrome"],
    browser: "chrome",
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  },
  Firefox: {
    commands: ["firefox-esr", "firefox"],
    browser: "firefox",
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.trr.mode": 5,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "app.update.disabledForTesting": true,
      "app.normandy.enabled": false,
      "extensions.update.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
      "datareporting.healthreport.uploadEnabled": false,
      "toolkit.telemetry.enabled": false,
      // Dark, as the Chromium of the tests is asked to be. Firefox cannot be told so for a single page.
      "layout.css.prefers-color-scheme.content-override": 0,
    },
  },
};

export const BROWSERS = Object.keys(LAUNCHERS);

export function launch(name: string) {
  const { commands, ...options } = LAUNCHERS[name];
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => commands.map((command) => join(folder, command)))
    .find(existsSync);
  if (!executablePath)
    throw new Error(`${name} is not on PATH; on Debian, install the package ${commands[0]}`);
  return puppeteer.launch({ executablePath, ...options });
}

/** Returns a function that gives the browser of a name. Each starts when first asked for, and closes with the test file. */
export function browsersOnDemand() {
  const started = new Map();
  afterAll(() => Promise.all([...started.values()].map(async (browser) => (await browser).close())));
  return (name: string) => {
    if (!started.has(name)) started.set(name, launch(name));
    return started.get(name);
  };
}

function entryIn(project: string, code: string) {
  writeFileSync(join(project, "entry.js"), code);
  return join(project, "entry.js");
}

/** Each gives the scripts by name, of which entry.js is the first to run; the modules in them; and its warnings. */
export const BUNDLERS = {
  async esbuild(project: string, code: string) {
    const { outputFiles, metafile, warnings } = await esbuild.build({
      entryPoints: [entryIn(project, code)],
      ...{
        bundle: true,
        minify: true,
        format: "esm",
        outdir: "out",
        write: false,
        metafile: true,
        logLevel: "silent",
      },
    });
    const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
    return {
      scripts: Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])),
      modules: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
      warnings: warnings.map(({ text }) => text),
    };
  },

  async vite(project: string, code: string) {
    // Under NODE_ENV=test, Vite keeps quiet about imports of Node's API.
    process.env.NODE_ENV = "production";
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const rolldownOptions = { input: entryIn(project, code), output: { entryFileNames: "entry.js" } };
    const { output } = await vite.build({
      root: project,
      configFile: false,
      logLevel: "warn",
      customLogger: { ...vite.createLogger("silent"), warn, warnOnce: warn },
      build: { write: false, rolldownOptions },
    });
    const modules = output.flatMap((chunk) => Object.entries(chunk.modules));
    return {
      scripts: Object.fromEntries(output.map(({ fileName, code }) => [fileName, code])),
      modules: modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([path]) => path),
      warnings,
    };
  },
};

/** What the bundle prints on the page's main thread, as Node would format it. Rejects if it throws. */
export async function printedInBrowser(browser, { scripts }): Promise<string> {
  const server = createServer(({ url }, response) => {
    const script = scripts[url.slice(1)];
    response.writeHead(200, { "content-type": script === undefined ? "text/html" : "text/javascript" });
    response.end(script ?? "<!doctype html>");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const lines = await page.evaluate(`(async () => {
      const lines = [];
      console.log = console.warn = (...values) => lines.push(values);
      await import("/entry.js");
      return lines;
    })()`);
    return lines.map((values) => `${format(...values)}\n`).join("");
  } finally {
    await page.close();
    server.close();
  }
}
