import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import type { MergedToken, Place } from "./merge.js";
import { member, parsePointer } from "./parse.js";

export function tokensUnder(place: Place, found: MergedToken[] = []): MergedToken[] {
	if (place.token) {
		found.push(place.token);
	}
	place.children.forEach(child => tokensUnder(child, found));
	return found;
}

/** Finds the token that an alias such as `{brand.500}` names, from the token that holds the alias. */
export type FindAlias = (name: string, from: MergedToken) => MergedToken | undefined;

/** @param mayHaveUnnamedSets Whether an alias may leave out the top group. */
export function aliasFinder(tokens: MergedToken[], mayHaveUnnamedSets: boolean): FindAlias {
	const byName = new Map(tokens.map(token => [token.path.join("."), token]));
	const byComposedName = new Map([...byName].map(([name, token]) => [name.normalize(), token]));
	const bySetName = new Map<string, MergedToken[]>();
	for (const token of mayHaveUnnamedSets ? tokens : []) {
		const name = token.path.slice(1).join(".").normalize();
		const named = bySetName.get(name) ?? [];
		named.push(token);
		bySetName.set(name, named);
	}

	/** Finds a token by name, in any Unicode normal form. "é" may be one code point in a name and two in its alias. */
	function find(name: string): MergedToken | undefined {
		return byName.get(name) ?? byComposedName.get(name.normalize());
	}

	function inSets(name: string, from: MergedToken): MergedToken | undefined {
		const found = bySetName.get(name.normalize()) ?? [];
		const own = found.length > 0 ? find(`${from.path[0]}.${name}`) : undefined;
		if (!own && found.length > 1) {
			throw coded(
				"HELMLAB_AMBIGUOUS",
				new TypeError(
					`{${name}} could mean ${found
						.slice(0, 3)
						.map(token => show(token.path.join(".")))
						.join(" or ")}`,
				),
			);
		}
		return own ?? found[0];
	}

	return (text, from) => {
		const name = text.trim();
		// Style Dictionary 3 ends an alias with the property that it reads.
		const bare = name.replace(/\.\$?value$/, "");
		return find(name) ?? find(bare) ?? inSets(bare, from);
	};
}

/** A token, or a value from which further steps lead on. */
export type Pointed = { token: MergedToken; steps: string[] } | { value: unknown; steps: string[] };

/** Follows a JSON Pointer as far as the merged groups go. */
export function findPointer(root: Place, reference: string): Pointed | undefined {
	const { file, steps } = parsePointer(reference);
	if (file !== "") {
		throw coded(
			"HELMLAB_MISSING_REFERENCE",
			new TypeError(
				`Cannot follow ${show(reference)}. Pass that file in the list too, and refer to it as "#/${steps.join("/")}"`,
			),
		);
	}
	let place = root;
	let taken = 0;
	for (let child = place.children.get(steps[0]); child; child = place.children.get(steps[++taken])) {
		place = child;
	}
	const [property, ...rest] = steps.slice(taken);
	if (place.token && (property === undefined || property === "$value" || property === "value")) {
		return { token: place.token, steps: rest };
	}
	const value = place.nodes.map(node => member(node.raw, property)).findLast(found => found !== undefined);
	return value === undefined ? undefined : { value, steps: rest };
}

function isModifier(value: unknown): boolean {
	return (
		["alpha", "lighten", "darken", "mix"].includes(member(value, "type") as string) &&
		member(value, "value") !== undefined
	);
}

/**
 * The modifier that an alias names. Files keep a shared one as a token's value, as a bare group, or on
 * another colour, so it is looked for in what was written, not among the resolved tokens.
 */
export function findModifier(root: Place, alias: string): unknown {
	let place = root;
	for (const name of alias.trim().split(".")) {
		const child = place.children.get(name);
		if (!child) {
			return /\.\$?(value|extensions\..*|modify)$/.test(alias) ? modifierAt(place) : undefined;
		}
		place = child;
	}
	return modifierAt(place);
}

function modifierAt({ nodes, token }: Place): unknown {
	const raw = nodes.at(-1)?.raw;
	return [raw?.$value, raw?.value, raw, token?.definition.modifier].find(isModifier);
}
