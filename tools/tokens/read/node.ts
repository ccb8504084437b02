import type { Mode, Omission, Wording } from "../../design/index.js";
import type { TokenExtension } from "../format.js";
import type { About } from "../token.js";
import type { JSONObject, TokenFile } from "./parse.js";

/** A value as it is written, before references are resolved. */
export interface Written {
	value: unknown;
	/** Primer's sibling `alpha`. */
	alpha?: unknown;
	/** The Color.js space that our own files ask for. */
	space?: unknown;
	/** The variable of another Figma collection that `value` is a copy of. */
	copyOf?: string | undefined;
}

export interface Definition {
	modes: Record<Mode, Written>;
	/** Whether the token gives a dark value of its own. */
	hasDark: boolean;
	/** Tokens Studio's colour modifier. */
	modifier?: unknown;
	own?: TokenExtension | undefined;
	/** The object that it was read from. */
	raw: JSONObject;
}

/** A token, a group or both, in the one form that every dialect is read into. */
export interface Node {
	/** Where it stands in its file or set. */
	path: string[];
	children: Map<string, Node>;
	definition?: Definition | undefined;
	/** Its own type. */
	type?: unknown;
	/** The type of the nearest group in its own file, and how many levels up that is. */
	inherited?: InheritedType | undefined;
	/** Its `$extends` or `$ref`. */
	reference?: string | undefined;
	about?: About | undefined;
	/** The file or set that it is from, if its being overridden is worth reporting. */
	origin?: string | undefined;
	raw: JSONObject;
}

export interface InheritedType {
	type: unknown;
	distance: number;
}

/** Lists a part of a token or a group as left out. */
export type SkipPart = (path: string[], reason: string, cause?: string) => void;

/** For each mode, the trees to merge. A later one wins. */
export type Layers = Record<Mode, Node[]>;

/** What the steps of one reading share. */
export interface Reading {
	load: ((reference: string) => TokenFile) | undefined;
	/** The caller's choice for each modifier or group of themes. */
	contexts: ReadonlyMap<string, string>;
	/** The modifiers and groups of themes that the files have. */
	axes: Set<string>;
	/** The names that the caller gives for each mode: of files, sets, themes or contexts. */
	modes: Record<Mode, string[]>;
	/** The names in `modes` that have matched something so far. */
	metModes: Set<string>;
	skip(...skipped: Omission[]): void;
	notes: Set<Wording>;
	/**
	 * An error for each guess that a name stands for the light mode. One is thrown if the colours then do not look
	 * light.
	 */
	doubts: Error[];
	/** Counts a token or a group, and throws once there are too many. */
	count(): void;
	/** Whether the top groups may be Tokens Studio's sets, whose names aliases leave out. */
	mayHaveUnnamedSets: boolean;
}
