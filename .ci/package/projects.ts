// The projects that .ci/try-package has installed the package into.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.PALSTREAM_PROJECTS;
if (!folder) throw new Error("run these tests with .ci/try-package");

export const PROJECTS = { tarball: join(folder, "tarball"), git: join(folder, "git") };

/** Other releases of Node, which .ci/try-package has installed too. */
export const NODES = readdirSync(join(folder, "nodes")).map((name) =>
  join(folder, "nodes", name, "bin/node"),
);

export const installedIn = (project: string) => join(project, "node_modules", "palstream");

/** What the installed command prints. */
export function palstream(project: string, ...args: string[]) {
  return execFileSync(join(project, "node_modules/.bin/palstream"), args, { cwd: project, encoding: "utf8" });
}
