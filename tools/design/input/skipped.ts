/**
 * Why something was skipped. A kind never changes its meaning; a `reason` may be reworded.
 *
 * | Kind | What was skipped |
 * | --- | --- |
 * | `not-a-color` | A value of another type, such as a length |
 * | `run-time` | A colour that only a browser or a build step can work out, such as `currentcolor` |
 * | `undefined` | A value whose `var()` names a property that has none, or a set that no file holds |
 * | `cycle` | A value whose `var()`s lead back to it |
 * | `overridden` | A value that another declaration, file or set wins over |
 * | `not-chosen` | A theme, context or set other than those that were read |
 * | `context` | A value that holds only in a component, or on some devices |
 * | `one-mode` | A token's value in one mode, where the other mode has none that can be used |
 * | `unreadable` | A value under a selector or an at-rule that cannot be evaluated |
 * | `assumed` | Nothing: the value was read, but on an assumption that the reason states |
 * | `import` | A stylesheet that an `@import` names, and that was not found |
 * | `syntax` | Text that is not valid CSS |
 * | `unknown-backdrop` | A translucent fill, with no known colour behind it |
 * | `unsupported` | A part of a token file that holds no token, or that is not read |
 */
export type SkipKind =
	| "not-a-color"
	| "run-time"
	| "undefined"
	| "cycle"
	| "overridden"
	| "not-chosen"
	| "context"
	| "one-mode"
	| "unreadable"
	| "assumed"
	| "import"
	| "syntax"
	| "unknown-backdrop"
	| "unsupported";

/** Something in the input that did not become a colour. */
export interface Skipped {
	kind: SkipKind;
	/** The names that lead to it in the input. */
	path: string[];
	reason: string;
	/** The stylesheet that holds it, if that was given by its path or imported. */
	file?: string | undefined;
	/** Its line in a stylesheet. */
	line?: number | undefined;
}

/**
 * A skipped item, with what a summary needs.
 *
 * @hidden
 */
export interface Omission extends Skipped {
	/** The reason without the item's own details, so that items can be counted together. */
	cause?: string | undefined;
	/** Whether the output lacks a colour because of it. */
	isLoss?: boolean | undefined;
	/** For a theme or a context that was not chosen, the entry of `contexts` that would read it. */
	choice?: [axis: string, context: string];
	/** With `choice`: the context that was read in its place, if one was read for both modes. */
	chosen?: string | undefined;
	/** For an overridden value, the file or set that it is from. */
	origin?: string | undefined;
}

/** Why something is skipped, without saying what. */
export type Why = Pick<Omission, "kind" | "reason" | "cause" | "isLoss">;

/** The same text for two omissions that would tell a reader the same. What was never a colour is listed once, wherever it is set. */
export function identityOf({ kind, path, reason, file, line }: Omission): string {
	return JSON.stringify([...path, reason, kind === "not-a-color" ? "" : `${file}:${line}`]);
}

/** The public part of an omission. */
export function toSkipped({ kind, path, reason, file, line }: Omission): Skipped {
	return {
		kind,
		path: [...path],
		reason,
		...(file !== undefined && { file }),
		...(line !== undefined && { line }),
	};
}
