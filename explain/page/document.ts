// Writes the page as one file. Its security policy lets it run its own script and style, and load nothing at all.

import { darkStyle, paletteVariables } from "../drawing/ink.js";
import { escapeXml, SCOPE } from "../drawing/svg.js";
import { MARKUP, SCRIPT, STYLE } from "./bundled.js";
import { fragmentOf } from "./link.js";
import type { Fields } from "./view.js";

async function hashOf(source: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(source));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

/** `start` is what the page shows when its URL has no fragment. */
export async function pageDocument(start: Fields): Promise<string> {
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
<title>palstream: ${escapeXml(String(start.name ?? "the algorithm, step by step"))}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body data-start="${escapeXml(fragmentOf(start))}">
${MARKUP}<script>${SCRIPT}</script>
</body>
</html>
`;
}
