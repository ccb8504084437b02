// The state lives in the address, so that it can be shared, and so that Back and Forward walk through it.

import { DEFAULTS, TEXT_NAMES, type State } from "./state.js";

/** A browser limits how often the address may change. */
const DELAY_MS = 150;

let timer: number | undefined;
/** Whether the present entry of the history belongs to a change that is still being typed or dragged. */
let isDraft = false;

export function stateFromAddress(): State {
	clearTimeout(timer);
	isDraft = false;
	// In an address that was typed by hand, the # of a colour begins the fragment.
	const query = new URLSearchParams(location.search + (location.search.endsWith("=") ? location.hash : ""));
	const texts = Object.fromEntries(TEXT_NAMES.map(name => [name, query.get(name) ?? DEFAULTS[name]]));
	return {
		...DEFAULTS,
		...texts,
		"adjust-brand": /^(on|true|yes|1)$/i.test(texts["adjust-brand"]) ? "on" : "",
		color: query.getAll("color").map(entry => [entry.split("=")[0], entry.split("=").slice(1).join("=")]),
	};
}

function addressOf(state: State): string {
	const query = new URLSearchParams([
		...TEXT_NAMES.filter(name => state[name] !== DEFAULTS[name]).map(name => [name, state[name]]),
		...state.color.map(entry => ["color", entry.join("=")]),
	]);
	return new URL(query.size > 0 ? `?${query}` : location.pathname, location.href).href;
}

/** Rewrites the present entry to say what the fields do. */
export function correctAddress(state: State): void {
	history.replaceState(null, "", addressOf(state));
}

/** All the keystrokes or the dragging of one change share one entry, which ends when it `isFinished`. */
export function saveToAddress(state: State, isFinished: boolean): void {
	clearTimeout(timer);
	if (!isDraft && addressOf(state) !== location.href) {
		history.pushState(null, "", addressOf(state));
		isDraft = true;
	} else if (isDraft && isFinished) {
		correctAddress(state);
	} else if (isDraft) {
		timer = setTimeout(() => correctAddress(state), DELAY_MS);
	}
	isDraft &&= !isFinished;
}
