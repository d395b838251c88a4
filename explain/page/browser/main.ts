// This file starts the script of `explain --html`. Only this folder touches the DOM; what it shows is made in
// ../panels/.

import { HALVES_NOTE } from "../../words.js";
import { legend } from "../panels/drawings.js";
import { watchControls } from "./controls.js";
import { element, fill } from "./dom.js";
import { Explorer } from "./explorer.js";
import { showReplay } from "./replay.js";

fill("legend", legend());
element("halves").textContent = HALVES_NOTE;
const { start = "", replay } = document.body.dataset;
const player = replay === undefined ? new Explorer(start).player : showReplay(replay);
if (player) watchControls(player);
