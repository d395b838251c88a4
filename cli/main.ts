#!/usr/bin/env node
// This file starts the command through bin.cts, for scripts that know it by this path.

import { createRequire } from "node:module";

createRequire(import.meta.url)("./bin.cjs");
