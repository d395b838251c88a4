// Exports what the build whose memory is measured has to offer.

export { makeEngine } from "../../../../scan/engines.js";
