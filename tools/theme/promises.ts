import { PAINTED, pairsOf, showGround, showNamedColor, type Pair, type PairRow } from "../design/index.js";
import { colorRoles } from "./roles.js";

const PAGE = "background card";

/** What a theme promises beyond the pairs that shadcn/ui paints. */
const OWN: PairRow[] = [
	["link", "both", "text", "link", "", PAGE],
	// The Badge and the Toast of shadcn/ui's Tailwind 3 components. They stay at AA, since AAA would make every red nearly brown.
	[
		"destructive badge hover (tailwind-3)",
		"both",
		"text",
		"destructive-foreground",
		"destructive/80",
		PAGE,
		4.5,
	],
	[
		"toast description (tailwind-3)",
		"light",
		"text",
		"destructive-foreground/90",
		"destructive",
		"card",
		4.5,
	],
	["sidebar button", "both", "text", "sidebar-primary-foreground", "", "sidebar-primary"],
	["sidebar focus", "both", "border", "sidebar-ring", "", `${PAGE} sidebar`],
	["sidebar mark", "dark", "fill", "sidebar-primary", "", PAGE],
	["mark", "dark", "fill", "primary", "", PAGE],
	["divider", "dark", "border", "border", "", "muted card", 1.2],
	// At 50% opacity, no colour that still has a hue reaches 3:1 on white, so the light halo is promised 2:1.
	["focus halo", "light", "border", "ring/50", "", PAGE, 2],
	["focus halo", "dark", "border", "ring/50", "", PAGE],
];

function ownRows(seeded: string[], added: string[]): PairRow[] {
	const asText = ["success", "info"].map((name): PairRow => [
		"status",
		seeded.includes(name) ? "dark" : "both",
		"text",
		name,
		"",
		PAGE,
	]);
	const brought = [...added, ...seeded.filter(name => name === "secondary" || name === "warning")];
	return [
		...OWN,
		...asText,
		...brought.map((name): PairRow => ["mark", "dark", "fill", name, "", PAGE]),
		...colorRoles(added).flatMap((name): PairRow[] => [
			["label", "both", "text", `${name}-foreground`, "", name],
			["coloured text", "both", "text", `${name}-text`, "", `${PAGE} ${name}-soft`],
			["text on a tint", "both", "text", "foreground", "", `${name}-soft`],
		]),
	];
}

/** The role that a class name comes to in our exports, where it is not the role of that name. */
const ROLE_OF: Record<string, string | undefined> = {
	"text primary": "primary-text",
	"text destructive": "destructive-text",
	"border destructive": "destructive-text",
	"text white": "destructive-foreground",
};

/** Every pair of roles that the theme is solved for, and then checked on. */
export function promisedPairs(seeded: string[], added: string[]): Pair[] {
	const painted = PAINTED.map(({ paintedBy, ...pair }): Pair => {
		const name = ROLE_OF[`${pair.use} ${pair.front.name}`] ?? pair.front.name;
		// A pair that new-york does not paint is named with a style that does.
		const what = paintedBy.includes("new-york") ? pair.what : `${pair.what} (${paintedBy[0]})`;
		return { ...pair, what, front: { ...pair.front, name } };
	});
	const distinct = new Map<string, Pair>();
	for (const pair of [...painted, ...pairsOf(ownRows(seeded, added))]) {
		const key = `${pair.mode} ${pair.use === "text"} ${showNamedColor(pair.front)} ${showGround(pair)}`;
		distinct.set(key, distinct.get(key) ?? pair);
	}
	return [...distinct.values()];
}
