// The one form in which `check` and the linter see the themes of stylesheets and of token files.

import type { PlainColorObject } from "colorjs.io";
import type { Overrides } from "../../../support/css/cascade/cascade.js";
import type { Declaration, StyleRule } from "../../../support/css/sheet/rules.js";
import type { Mode } from "../../color/mode.js";
import type { Omission } from "../../tokens/token.js";
import type { Position } from "./positions.js";

/** A token's name in lower-case words with hyphens between, such as `on-primary` for `--onPrimary`. */
export type Key = string;

/** The key for a second or later token with the same words, as `--on-primary` has beside `--onPrimary`. */
export function namesakeKey(key: Key, place: number): Key {
	return `_${place}-${key}`;
}

export function isNamesake(key: Key): boolean {
	return /^_\d+-/.test(key);
}

/** A token's colour in one theme. */
export interface ThemeToken {
	/** As its file has it: without dashes in front, or with dots between its groups. */
	name: string;
	color: PlainColorObject & { alpha: number };
	/** Its value as it is declared, and once each `var()` has been replaced. */
	value: string;
	text: string;
	/** What a stylesheet writes to use it. */
	css: string;
	place(): Position;
	/** The files that gave a part of its value. */
	files(): string[];
	/** The token that this name only passes on to Tailwind. */
	mirrors?: Key | undefined;
}

/** A place where a token can be given another value. */
export interface Site {
	/** The block of a stylesheet, or the theme of a token file. */
	block: object;
	/** The token's name in `Overrides`. */
	property: string;
	/** The side of a `light-dark()` that is to change. */
	side?: Mode | undefined;
	/** In a stylesheet: the block's rule, and its declaration of the token, if it has one. */
	rule?: StyleRule | undefined;
	declaration?: Declaration | undefined;
}

export interface FileTheme {
	name: string;
	/** A context is a component or a setting of the device. A twin has the same colours as an earlier theme. */
	kind: "theme" | "variation" | "context" | "twin";
	/** The tokens that differ from those of the theme that it is built on. Missing if it is built on none. */
	changed: Key[] | undefined;
	token(key: Key): ThemeToken | undefined;
	/** Why a name that the theme has is no colour. */
	omission(key: Key): Omission | undefined;
	/** Reads the tokens as they would be with other values. */
	under(overrides: Overrides): (key: Key) => ThemeToken | undefined;
	/** Where a token can be changed for this theme, the best place first. */
	sitesFor(key: Key): Site[];
	/** Whether the rule that sets a text token also paints a background, from something other than the fill token. */
	paintsOtherFill(text: Key, fill: Key): boolean;
	/** The blocks that apply to it. */
	blocks(): object[];
}

/** The themes of one entry stylesheet, or of one reading of the token files. */
export interface ThemeSet {
	/** The entry stylesheet. Token files have none. */
	entry: string | undefined;
	/** The stylesheets that the entry imports. */
	imports: string[];
	/** Every name that any of its themes or contexts may have. */
	keys: Key[];
	/** The major version of Tailwind that it is written for. */
	tailwind: 3 | 4 | undefined;
	themes: FileTheme[];
	/** Whether a token is the entry's own, and not just lent by another stylesheet or by Tailwind's defaults. */
	isOwn(token: ThemeToken): boolean;
	/** Some tokens, and all that take a part of their value from them. */
	dependentsOf(keys: Key[]): Key[];
	/** Some tokens, and all that they take a part of their value from in any theme. */
	inputsOf(keys: Key[]): Key[];
	/** Whether no rule uses a token, in a stylesheet that has the rules for most of its tokens. */
	isUnused(key: Key): boolean;
	/** The contexts that can change some tokens, and what could not be read of those tokens. */
	contextsFor(keys: Key[]): { contexts: FileTheme[]; skipped: Omission[] };
}
