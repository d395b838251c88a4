import { execFileSync } from "node:child_process";
import { open, openSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, open: vi.fn(fs.open), openSync: vi.fn(fs.openSync) };
});

// A second open would wait for a writer that has gone.
test.each(["scan --exact --show", "list --min-arm 2", "check"])(
  "%s opens a named pipe once",
  async (command) => {
    const pipe = join(scratchFolder(), "pipe");
    execFileSync("mkfifo", [pipe]);
    const running = palstream([...command.split(" "), "--json", pipe]);
    await writeFile(pipe, ">a\nGATTAC\n");
    const { json, code } = await running;
    const opens = [...open.mock.calls, ...openSync.mock.calls].filter(([path]) => path === pipe);
    expect([code, json().length, opens.length]).toEqual([0, 1, 1]);
  },
);
