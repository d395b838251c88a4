#!/usr/bin/env node
// This file starts the command. Loading its modules one by one takes longer than scanning a chromosome, so `scan` and
// `list` come as one file, which packaging/command.mjs makes. This file is CommonJS because Node starts that sooner.

const { existsSync }: typeof import("node:fs") = require("node:fs");

const BUNDLE = `${__dirname}/bundle.cjs`;

if (["scan", "list"].includes(process.argv[2]) && existsSync(BUNDLE)) require(BUNDLE);
else
  import("./start.js").catch((error: Error) => {
    console.error(`palstream: the installation is incomplete, so install it again: ${error.message}`);
    process.exitCode = 2;
  });
