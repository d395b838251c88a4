import { span } from "../../../core/span.js";

export function fuzz([start, end]) {
  return span(start, end).length;
}
