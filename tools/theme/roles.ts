import type { Level } from "../design/index.js";

export const STATUSES = ["destructive", "success", "warning", "info"] as const;

type Status = (typeof STATUSES)[number];
export type PaletteName = "brand" | "neutral" | "accent" | Status;

/** A level of the role's palette, the palette's own colour, or white. */
export type Choice = Level | "base" | "white";

export interface RoleRule {
	palette: string;
	/** The colours to try in each mode, in order. If none holds all of its pairs, the last moves in lightness. */
	light: Choice[];
	dark: Choice[];
	/** If set, the role is a tint: as light as `muted`, and with no more chroma than this. */
	tintChroma?: number;
	/**
	 * For a fill: the colour of its `-foreground` if that is light, and if it is dark. Without `dark`, the label is
	 * always light.
	 */
	label?: { light: Choice; dark?: Choice };
	/** Whether the light colour stays as it is given, so long as a label can be read on it at rest. */
	isExact?: boolean;
}

/** Each role has a rule, or the name of an earlier role whose colour it shares. */
export type Rules = Map<string, RoleRule | string>;

/** The palette that `accent` is taken from. No added colour can have this name. */
export const HOVER = "(hover)";

const ON_COLOR = { light: "white", dark: 950 } as const;
const ON_GRAY = { light: 50, dark: 950 } as const;

/** The rule for a fill whose colour the caller has given. */
function exact(palette: string): RoleRule {
	return { palette, light: ["base"], dark: ["base", 400], label: ON_COLOR, isExact: true };
}

function status(name: Status, isSeeded: boolean): RoleRule {
	// `warning` takes a lighter level than the others, since an amber that is dark enough for text is brown.
	const usual = name === "warning" ? 400 : 600;
	const rule: RoleRule = { palette: name, light: [isSeeded ? "base" : usual], dark: [400], label: ON_COLOR };
	// shadcn/ui writes on `destructive` in white, whatever its `-foreground` is.
	return name === "destructive"
		? { ...rule, dark: [isSeeded ? "base" : 500], label: { light: "white" } }
		: { ...rule, isExact: isSeeded };
}

function softAndText(name: string, palette: string, isGiven: boolean): [string, RoleRule][] {
	return [
		[`${name}-soft`, { palette, light: [100], dark: [900], tintChroma: 0.08 }],
		[`${name}-text`, { palette, light: isGiven ? ["base", 600, 700] : [600, 700], dark: [400, 300] }],
	];
}

/** The roles that come with a tint and a text colour. */
export function colorRoles(added: string[]): string[] {
	return ["primary", ...STATUSES, ...added];
}

/**
 * The rules, in the order that they are solved. Each pair is solved for by the last of its roles.
 *
 * @param seeded The roles that the caller has given a colour for.
 */
export function rulesFor(seeded: string[], added: string[]): Rules {
	const neutral = (light: Choice, dark: Choice): RoleRule => ({
		palette: "neutral",
		light: [light],
		dark: [dark],
	});
	const secondary: RoleRule = seeded.includes("secondary")
		? { ...exact("secondary"), isExact: false }
		: { ...neutral(200, 800), label: { light: 50, dark: 900 } };

	return new Map<string, RoleRule | string>([
		["background", neutral(50, 950)],
		["card", { ...neutral("white", 900), label: ON_GRAY }],
		["popover", "card"],
		["popover-foreground", "card-foreground"],
		["sidebar", "card"],
		["sidebar-foreground", neutral(950, 50)],
		["muted", neutral(100, 800)],
		["border", neutral(200, 800)],
		["input", neutral(400, 600)],
		["foreground", neutral(950, 50)],
		["primary", exact("brand")],
		["secondary", secondary],
		...STATUSES.map((name): [string, RoleRule] => [name, status(name, seeded.includes(name))]),
		...added.map((name): [string, RoleRule] => [name, exact(name)]),
		...softAndText("primary", "brand", true),
		...STATUSES.flatMap(name => softAndText(name, name, seeded.includes(name))),
		...added.flatMap(name => softAndText(name, name, true)),
		[
			"accent",
			{ palette: HOVER, light: [100], dark: [900], tintChroma: 0.06, label: { light: 100, dark: 900 } },
		],
		["muted-foreground", neutral(500, 400)],
		["link", "primary-text"],
		["ring", { palette: "brand", light: ["base", 600, 700], dark: ["base", 400, 300] }],
		...["primary", "primary-foreground", "accent", "accent-foreground", "border", "ring"].map(
			(name): [string, string] => [`sidebar-${name}`, name],
		),
	]);
}

const withLabels = (names: string): string[] =>
	names.split(" ").flatMap(name => [name, `${name}-foreground`]);

export const CHARTS = ["chart-1", "chart-2", "chart-3", "chart-4", "chart-5"];

/** shadcn/ui's roles in the order of its own stylesheet, and then ours. */
export function roleOrder(added: string[]): string[] {
	const shadcn = [
		"background",
		"foreground",
		...withLabels("card popover primary secondary muted accent destructive"),
		"border",
		"input",
		"ring",
		...CHARTS,
		...withLabels("sidebar sidebar-primary sidebar-accent"),
		"sidebar-border",
		"sidebar-ring",
	];
	const ours = colorRoles(added).flatMap(name => [...withLabels(name), `${name}-soft`, `${name}-text`]);
	return [...new Set([...shadcn, "link", ...ours])];
}

type Fill =
	| "card"
	| "popover"
	| "primary"
	| "secondary"
	| "muted"
	| "accent"
	| Status
	| "sidebar"
	| "sidebar-primary"
	| "sidebar-accent";

/** The roles that a colour of this name comes with. */
export type ColorRole<Name extends string> = Name | `${Name}-${"foreground" | "soft" | "text"}`;

/** The name of each colour that every theme has. */
export type Role =
	| Fill
	| `${Fill}-foreground`
	| ColorRole<"primary" | Status>
	| "background"
	| "foreground"
	| "link"
	| "border"
	| "input"
	| "ring"
	| "sidebar-border"
	| "sidebar-ring"
	| `chart-${1 | 2 | 3 | 4 | 5}`;
