/** The kinds of failure that every layer reports. */

/** The base of every error that Lapilli throws on purpose. Its message is fit to show without a stack trace. */
export class LapilliError extends Error {
  /** The name of the class, such as `"UsageError"`. */
  override name: string = "LapilliError";
}

/** The machine lacks something: a library, a device, a feature, a layer, a display, a compiler or a permission. */
export class UnsupportedError extends LapilliError {
  /** The name of the class. */
  override name: string = "UnsupportedError";
}

/** The program broke a rule of the API. The call did nothing, and the context stays usable. */
export class UsageError extends LapilliError {
  /** The name of the class. */
  override name: string = "UsageError";
}

/** Something that the program's user supplied is wrong: an argument, a shader source, an image file. */
export class InputError extends LapilliError {
  /** The name of the class. */
  override name: string = "InputError";
}
