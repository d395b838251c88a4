/** Every error that palstream throws on purpose. Its message is one line that names the cause. */
export class PalstreamError extends Error {
  override name = "PalstreamError";
}

/** An option is out of range, unknown, or in conflict with another. */
export class OptionError extends PalstreamError {
  override name = "OptionError";
}

/** The input cannot be read, or holds something that is no symbol of the mode. */
export class InputError extends PalstreamError {
  override name = "InputError";
}

/** The input is past one of the stated limits. */
export class LimitError extends PalstreamError {
  override name = "LimitError";
}
