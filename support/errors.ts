/**
 * The `code` of each error that this package throws. A code never changes its meaning; a message may be reworded.
 *
 * | Code | Cause |
 * | --- | --- |
 * | `HELMLAB_INVALID_ARGUMENT` | An argument or an option has the wrong type, or a value that is not allowed |
 * | `HELMLAB_UNKNOWN_OPTION` | An options object has a key that the function does not know |
 * | `HELMLAB_INVALID_COLOR` | A value is not a colour |
 * | `HELMLAB_NOT_FINITE` | A coordinate is not finite, or is so large that a conversion overflows |
 * | `HELMLAB_INVALID_CHECKPOINT` | A checkpoint lacks a field, or has a value that the model cannot use |
 * | `HELMLAB_NAME_CONFLICT` | Two things would get one name, or Color.js already uses an id |
 * | `HELMLAB_CONTRAST_UNREACHABLE` | No lightness gives the contrast that was asked for |
 * | `HELMLAB_SYNTAX` | A file is not valid JSON, JSON5 or CSS, or is not UTF-8 or UTF-16 |
 * | `HELMLAB_INVALID_TOKEN` | A token file or a token tree breaks the rules of its format |
 * | `HELMLAB_MISSING_REFERENCE` | An alias, a `$ref` or an `$extends` leads nowhere |
 * | `HELMLAB_CYCLE` | References lead back to where they started |
 * | `HELMLAB_AMBIGUOUS` | The files leave a choice open, such as which theme is the light one |
 * | `HELMLAB_NO_COLORS` | The input holds no colours |
 * | `HELMLAB_NO_PAIRS` | `check` found no pair, or a given pair matches nothing |
 * | `HELMLAB_LIMIT` | The input is past a limit of size, depth or work |
 * | `HELMLAB_CANNOT_READ` | A file is missing or cannot be read |
 * | `HELMLAB_CANNOT_WRITE` | A file cannot be written, or writing it would lose or hide something |
 * | `HELMLAB_UNSUPPORTED_VERSION` | A stored format is too new, or a peer dependency too old |
 */
export type ErrorCode =
	| "HELMLAB_INVALID_ARGUMENT"
	| "HELMLAB_UNKNOWN_OPTION"
	| "HELMLAB_INVALID_COLOR"
	| "HELMLAB_NOT_FINITE"
	| "HELMLAB_INVALID_CHECKPOINT"
	| "HELMLAB_NAME_CONFLICT"
	| "HELMLAB_CONTRAST_UNREACHABLE"
	| "HELMLAB_SYNTAX"
	| "HELMLAB_INVALID_TOKEN"
	| "HELMLAB_MISSING_REFERENCE"
	| "HELMLAB_CYCLE"
	| "HELMLAB_AMBIGUOUS"
	| "HELMLAB_NO_COLORS"
	| "HELMLAB_NO_PAIRS"
	| "HELMLAB_LIMIT"
	| "HELMLAB_CANNOT_READ"
	| "HELMLAB_CANNOT_WRITE"
	| "HELMLAB_UNSUPPORTED_VERSION";

/** Gives an error its code, and returns it. */
export function coded<T extends Error>(code: ErrorCode, error: T): T & { code: ErrorCode } {
	return Object.assign(error, { code });
}

export function codeOf(error: unknown): string | undefined {
	return (error as { code?: string } | undefined)?.code;
}
