// This file writes the page as one file. Its security policy lets it run its own script and style, and load nothing at
// all.

import { darkStyle, paletteVariables } from "../drawing/ink.js";
import { escapeXml, SCOPE } from "../drawing/svg.js";
import { type ReplayReport, reportToJson } from "../replay/report.js";
import { MARKUP, SCRIPT, STYLE } from "./bundled.js";
import { fragmentOf } from "./link.js";
import type { ViewFields } from "./view.js";

async function hashOf(source: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(source));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

/** `data` is an attribute of the body, from which the script learns what to show. */
async function documentOf(title: string, data: string): Promise<string> {
  const style = paletteVariables() + darkStyle(SCOPE) + STYLE;
  const policy = [
    "default-src 'none'",
    // The readers of pasted text use WebAssembly.
    `script-src ${await hashOf(SCRIPT)} 'wasm-unsafe-eval'`,
    `style-src ${await hashOf(style)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>palstream: ${escapeXml(title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body ${data}>
${MARKUP}<script>${SCRIPT}</script>
</body>
</html>
`;
}

/** `start` is what the page shows when its address has no fragment. */
export function pageDocument(start: ViewFields): Promise<string> {
  const title = String(start.name ?? "the algorithm, step by step");
  return documentOf(title, `data-start="${escapeXml(fragmentOf(start))}"`);
}

export function replayDocument(report: ReplayReport): Promise<string> {
  // JSON is full of double quotes, which need no escape between single ones.
  const json = escapeXml(reportToJson(report)).replaceAll("&quot;", '"').replaceAll("'", "&#39;");
  return documentOf(report.name, `data-replay='${json}'`);
}
