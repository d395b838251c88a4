// What only a real process shows: limits on its addresses, and output that cannot be written.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { descriptorsFor, needsRestart } from "./address-space.js";
import { scratchFolder } from "./testing/folder.js";

const DIST = fileURLToPath(new URL("../dist", import.meta.url));

function shell(script) {
  const env = { ...process.env, NODE: process.execPath, DIST };
  const palstream = 'palstream() { "$NODE" "$DIST/cli/main.js" "$@"; };';
  return spawnSync("bash", ["-c", palstream + script], { env, encoding: "utf8" });
}

test("only a limit on addresses starts the command again, with the descriptors that it names", () => {
  expect(needsRestart("Max address space         unlimited  unlimited  bytes\n")).toBe(false);
  expect(needsRestart("Max processes  7\nMax address space         4096000000 unlimited  bytes\n")).toBe(
    true,
  );
  expect(descriptorsFor(["scan", "/dev/fd/4"])).toEqual([0, 1, 2, "ignore", 4]);
});

describe.runIf(process.platform === "linux")("a real process", () => {
  test("scans a pipe and a descriptor under ulimit -v, and keeps its exit code", () => {
    const { stdout, stderr, status } = shell(
      "ulimit -v 4000000; head -c 300000 /dev/zero | tr '\\0' a | palstream scan - <(echo abba) none --bed",
    );
    expect(stdout).toMatch(/^stdin\t0\t300000\texact\n\/dev\/fd\/\d+\t0\t4\texact\n$/);
    expect([status, stderr]).toEqual([2, "palstream: cannot read none: no such file or directory\n"]);
  });

  test("as a library under ulimit -v, names the remedy", () => {
    const program =
      'import(process.env.DIST + "/index.js").then((p) => p.createEngine().push("aa")).catch((e) => console.log(String(e)))';
    expect(shell(`ulimit -v 4000000; "$NODE" -e '${program}'`).stdout).toMatch(
      /^LimitError: .*--disable-wasm-trap-handler/,
    );
  });

  test.each([
    ["scan --text abba >/dev/full", /cannot write the results: ENOSPC/],
    ["--help >/dev/full", /cannot write the results: ENOSPC/],
    ["scan --text abba --bed 2>/dev/full", /^$/],
    ["check --text abba --mode none 2>/dev/full", /^$/],
  ])("exits 2 on %s", (command, message) => {
    expect(shell(`palstream ${command}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test.runIf(process.arch === "x64").each(["scan --text abba", "check --text abba", "fuzz --runs 3"])(
    "%s names the cause on a processor without SIMD",
    (command) => {
      expect(shell(`"$NODE" --no-enable-sse4-1 "$DIST/cli/main.js" ${command}`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^palstream: .*needs WebAssembly with SIMD.*\n$/),
      });
    },
  );

  test("exits 2 when a stream that it waits for never answers", () => {
    const [stall, file] = ["stall.cjs", "a.gz"].map((name) => join(scratchFolder(), name));
    writeFileSync(stall, 'require("node:zlib").InflateRaw.prototype._transform = () => {};');
    writeFileSync(file, gzipSync("abba"));
    for (const command of ["scan", "list --min-arm 2", "check"]) {
      expect(shell(`"$NODE" -r "${stall}" "$DIST/cli/main.js" ${command} "${file}"`)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("stopped before the end of the input"),
      });
    }
  });

  test("exits 2 when its last write is cut short", () => {
    const file = join(scratchFolder(), "out");
    expect(shell(`ulimit -f 1; seq 20 | palstream scan --lines --json >"${file}"`).status).toBe(2);
  });
});
