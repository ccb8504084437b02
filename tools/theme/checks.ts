import { hueTurn } from "../../support/math/angles.js";
import {
	ciede2000,
	colorOf,
	colorOfBytes,
	contrastOf,
	flattened,
	layersOf,
	requiredRatio,
	shadeOf,
	showGround,
	showNamedColor,
	showRatio,
	worded,
	type Layer,
	type Mode,
	type OptionNames,
	type Pair,
	type Wording,
} from "../design/index.js";
import { hoverDifference, LEAST_HOVER_DIFFERENCE } from "./hover.js";
import type { Role } from "./roles.js";
import type { Solved, ThemeProblem } from "./solve.js";

/** A pair of roles that has the contrast which the theme promises. */
interface ContrastCheck {
	kind: "contrast";
	/** Where it is painted, such as `"button hover"`. */
	what: string;
	mode: Mode;
	foreground: Role;
	background: Role;
	/** The opacity that the foreground is painted at: 0.6 for `text-foreground/60`. */
	foregroundAlpha: number;
	/** The opacity that the background is painted at: 0.9 for `bg-primary/90`. */
	backgroundAlpha: number;
	/** The role that shows through a translucent background. */
	backdrop: Role | undefined;
	/** WCAG 2's ratio, as a checker reports it. */
	ratio: number;
	/** The ratio that the theme promises for this pair. */
	required: number;
	/** APCA's Lc, which is negative for light on dark. */
	readonly apca: number;
}

/** Something that the theme cannot make right by itself. */
interface ThemeWarning {
	kind: "warning";
	/** The roles concerned. For a pair, its foreground and its background. */
	roles: Role[];
	/** What is wrong, and the way out. */
	message: string;
	/** For a pair that falls short: its mode, its ratio and the ratio that it needs. */
	mode?: Mode;
	ratio?: number;
	required?: number;
}

export type ThemeCheck = ContrastCheck | ThemeWarning;

/** A vivid brand within this many degrees of hue of a status may be mistaken for it. */
const STATUS_REACH = { destructive: 24, success: 30, warning: 22 };
/** The least chroma of a vivid colour. */
const VIVID = 0.09;
/** A brand closer than this to a status, in CIEDE2000, may be mistaken for it. */
const LEAST_STATUS_DIFFERENCE = 12;
const FAINT_RATIO = 1.5;

function apcaOf(layers: Layer[]): number {
	const [ground, shown] = [layers.length - 1, layers.length].map(count =>
		layers[count - 1].alpha === 1 ? layers[count - 1].color : colorOfBytes(flattened(layers, count)),
	);
	return colorOf(ground).contrastAPCA(colorOf(shown));
}

function checkOf(pair: Pair, layers: Layer[], textRatio: number): ContrastCheck {
	const { what, mode, front, fill, backdrop } = pair;
	const check = {
		kind: "contrast",
		what,
		mode,
		foreground: front.name,
		background: fill?.name ?? backdrop,
		foregroundAlpha: front.alpha,
		backgroundAlpha: fill?.alpha ?? 1,
		backdrop: fill && fill.alpha < 1 ? backdrop : undefined,
		ratio: contrastOf(layers),
		required: requiredRatio(pair, textRatio),
	};
	// `apca` is a getter, since it takes longer than all else in a check.
	return Object.defineProperty(check, "apca", {
		enumerable: true,
		get: () => apcaOf(layers),
	}) as ContrastCheck;
}

/** For each warning of a component, what it means for the roles alone. That is nothing where a role is painted at part opacity. */
const ofRolesAlone = new WeakMap<ThemeWarning, ThemeWarning | undefined>();

/** Warnings for someone who has the roles and none of shadcn/ui's components. */
export function inTermsOfRoles(warnings: ThemeWarning[]): ThemeWarning[] {
	return warnings.flatMap(warning =>
		ofRolesAlone.has(warning) ? (ofRolesAlone.get(warning) ?? []) : warning,
	);
}

function warningOf(roles: Role[], wording: Wording): ThemeWarning {
	return worded<ThemeWarning>(wording, message => ({ kind: "warning", roles, message }));
}

function wayOut(
	{ use, front, mode }: Pair,
	ratio: number,
	{ adjustBrand }: ThemeProblem,
	options: OptionNames,
): string {
	if (front.name === "primary-foreground" && mode === "light" && !adjustBrand) {
		return `Let the brand move with ${options.adjustBrand}`;
	}
	if (use !== "text") {
		return `Choose a ${mode === "light" ? "darker" : "lighter"} colour for ${front.name}, or give the control a border`;
	}
	const edit =
		front.alpha < 1
			? `Take /${Math.round(100 * front.alpha)} off the text's class`
			: "Give the component a fainter fill";
	return `${edit}${ratio >= 4.5 ? ", or settle for AA there" : ""}`;
}

/** A check for each pair that holds. One that does not gets a warning, on its worst backdrop. */
function pairChecks(solved: Record<Mode, Solved>, problem: ThemeProblem): ThemeCheck[] {
	const passing: ContrastCheck[] = [];
	const failing = new Map<string, ThemeWarning>();
	for (const mode of ["light", "dark"] as const) {
		for (const pair of problem.pairs.filter(other => other.mode === mode)) {
			const check = checkOf(
				pair,
				layersOf(pair, role => solved[mode].get(role) as Layer),
				problem.textRatio,
			);
			const { ratio, required, foreground, background } = check;
			if (ratio >= required) {
				passing.push(check);
				continue;
			}
			const key = `${mode} ${pair.what} ${foreground}`;
			if (ratio < (failing.get(key)?.ratio ?? Infinity)) {
				const wording: Wording = options =>
					`In the ${mode}, ${pair.what}: ${showNamedColor(pair.front)} on ${showGround(pair)} is ${showRatio(ratio)}, ` +
					`and needs ${required}:1. ${wayOut(pair, ratio, problem, options)}`;
				const warning = Object.assign(warningOf([foreground, background], wording), {
					mode,
					ratio,
					required,
				});
				const isOpaque = check.foregroundAlpha === 1 && check.backgroundAlpha === 1;
				const plain = `In the ${mode}, ${foreground} on ${background} is ${showRatio(ratio)}, and ${pair.use === "text" ? "text" : "a control"} needs ${required}:1`;
				ofRolesAlone.set(warning, isOpaque ? warningOf(warning.roles, plain) : undefined);
				failing.set(key, warning);
			}
		}
	}
	return [...passing, ...failing.values()];
}

function meaningWarnings(solved: Record<Mode, Solved>, { palettes }: ThemeProblem): ThemeWarning[] {
	const layer = (mode: Mode, role: string): Layer => solved[mode].get(role) as Layer;
	const { c, h } = shadeOf(layer("light", "primary").color);
	const found: ThemeWarning[] = [];
	const warn = (roles: Role[], wording: Wording): number => found.push(warningOf(roles, wording));

	for (const status of ["destructive", "success", "warning"] as const) {
		const other = shadeOf(palettes[status].base);
		const sharesHue = Math.min(c, other.c) > VIVID && Math.abs(hueTurn(h, other.h)) < STATUS_REACH[status];
		const isClose = (mode: Mode): boolean =>
			ciede2000(layer(mode, "primary").color, layer(mode, status).color) < LEAST_STATUS_DIFFERENCE;
		if (sharesHue || isClose("light") || isClose("dark")) {
			warn(
				["primary", status],
				options =>
					`primary can be mistaken for ${status}. Choose another colour with ${options.colorOf(status)}, or mark that status with an icon or a word`,
			);
		}
	}
	if (contrastOf(["background", "primary"].map(role => layer("light", role))) < FAINT_RATIO) {
		warn(
			["primary", "background"],
			"primary hardly shows on the light background. Give its buttons a border, and use link for text",
		);
	}
	const difference = Math.min(hoverDifference(solved.light, "light"), hoverDifference(solved.dark, "dark"));
	if (difference < LEAST_HOVER_DIFFERENCE) {
		warn(
			["accent", "destructive"],
			options =>
				`A menu's hover is ${difference.toFixed(1)} CIEDE2000 from its Delete hover, and needs ${LEAST_HOVER_DIFFERENCE}. Choose another colour with ${options.colorOf("accent")}`,
		);
		ofRolesAlone.set(found[found.length - 1], undefined);
	}
	return found;
}

export function checksOf(solved: Record<Mode, Solved>, problem: ThemeProblem): ThemeCheck[] {
	return [...pairChecks(solved, problem), ...meaningWarnings(solved, problem)];
}
