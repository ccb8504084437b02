// Fits an export to the stylesheet that it is to join, and reads the result back as a browser would.

import { cssColorOf } from "../../css/index.js";
import { coded } from "../../../support/errors.js";
import { bytesOf, plainMode } from "../../design/index.js";
import {
	changesOn,
	prefersDark,
	propertyOn,
	readSheets,
	scenarioWith,
	type Property,
	type Scenario,
	type Sheet,
} from "../../stylesheet/index.js";
import { fileAccessOf, type ImportOptions } from "../read/sources.js";
import { withBareChannels, wrappersFor, type Wrappers } from "./channels.js";
import { parseExport, writeExport, type Export, type Placement } from "./export.js";
import {
	halfCoveredScenarios,
	modeScenariosOf,
	ownPlacements,
	placementFor,
	PROBE,
	showScenario,
	type ModeScenario,
} from "./modes.js";

export interface Destination extends ImportOptions {
	file: string;
	/** The whole stylesheet, with some text as our block. */
	withBlock(text: string): string;
	/** Whether the export has shadcn/ui's roles. */
	hasRoles: boolean;
	/** Whether the user has chosen the dark selector. */
	isSelectorGiven: boolean;
	/** The option by which the user has asked for whole colours, if there is one. */
	wholeColorOption: string | undefined;
}

/** A property that does not come out as it was made. */
interface Mismatch {
	scenario: ModeScenario;
	name: string;
	winner: Property | undefined;
}

/** How many times a selector is made heavier before giving up. */
const MAX_WEIGHT = 3;

function refuse(file: string, why: string): never {
	throw coded("HELMLAB_CANNOT_WRITE", new Error(`Cannot write ${file}: ${why}`));
}

function read(css: string, destination: Destination): Sheet {
	return readSheets(new Map([[destination.file, css]]), fileAccessOf(destination))[0];
}

/** The stylesheet without our block. If it defines Tailwind's dark variant, a probe shows where that applies. */
function readOwn(destination: Destination): Sheet {
	const own = read(destination.withBlock(""), destination);
	const probe = `:root { ${PROBE}: #fff }\n:root { @variant dark { ${PROBE}: #000 } }\n`;
	return own.stylesheet.definedVariants.has("dark") ? read(destination.withBlock(probe), destination) : own;
}

function firstMismatch(
	result: Sheet,
	scenarios: ModeScenario[],
	parts: Export,
	wrappers: Wrappers,
): Mismatch | undefined {
	for (const scenario of scenarios) {
		const theme = scenarioWith(result, scenario.levels, scenario.preference);
		// A colour that has no dark value of ours may keep the stylesheet's.
		for (const name of (scenario.mode === "dark" ? parts.dark : parts.light).keys()) {
			const [winner, wanted] = [propertyOn(theme, name), propertyOn(parts.alone[scenario.mode], name)];
			const shown = wrappers.has(name) ? cssColorOf(`${wrappers.get(name)}(${winner?.text})`) : winner?.color;
			const isSame =
				shown && wanted?.color
					? `${bytesOf(shown)}` === `${bytesOf(wanted.color)}`
					: winner?.text === wanted?.text;
			if (wanted && !isSame) {
				return { scenario, name, winner };
			}
		}
	}
	return undefined;
}

/** The export in the stylesheet's notation, and without at-rules that its Tailwind does not know. */
function adapted(
	parts: Export,
	wrappers: Wrappers,
	own: Sheet,
	destination: Destination,
	notes: string[],
): Export {
	const { file, wholeColorOption } = destination;
	const isOlder =
		own.stylesheet.tailwind === 3 || (own.stylesheet.tailwind === undefined && wrappers.size > 0);
	const [[bareName, wrapper] = []] = wrappers;
	if (wrapper && wholeColorOption) {
		refuse(
			file,
			`it uses ${bareName} as bare channels, in ${wrapper}(var(${bareName})), so a whole colour would not show. Leave out ${wholeColorOption}`,
		);
	}
	if (own.stylesheet.tailwind === 3 && parts.head === "@theme") {
		refuse(file, "it is for Tailwind 3, which does not know @theme. Use --format css or --format shadcn");
	}
	const result = wrappers.size > 0 ? withBareChannels(parts, wrappers) : parts;
	if (!isOlder || !destination.hasRoles) {
		return result;
	}
	notes.push(
		`${file} is for Tailwind 3, so the block has no @theme. Only Tailwind 4 gives text-primary and text-destructive their own colours: for those, and for the new roles, see "Tailwind 3" in the shadcn/ui guide`,
	);
	// The older components have another name for this role.
	const withAlias = (values: Export["light"]): Export["light"] =>
		new Map(
			values.has("--sidebar")
				? [...values, ["--sidebar-background", values.get("--sidebar") as string]]
				: values,
		);
	return { ...result, light: withAlias(result.light), dark: withAlias(result.dark), inline: new Map() };
}

/** The scenarios to confirm. The export's own switch counts if the user chose it, or if the stylesheet has none. */
function scenariosFor(
	own: Sheet,
	text: string,
	isOurs: (name: string) => boolean,
	destination: Destination,
): { scenarios: ModeScenario[]; followsOwn: boolean } {
	const ownScenarios = modeScenariosOf(own, isOurs);
	const followsOwn = !destination.isSelectorGiven && ownScenarios.some(({ mode }) => mode === "dark");
	return {
		scenarios: followsOwn
			? ownScenarios
			: modeScenariosOf(read(text, { ...destination, file: "export.css" }), isOurs),
		followsOwn,
	};
}

/** Notes on what the block may hide, or be hidden by. */
function doubtsOf(own: Sheet, result: Sheet, parts: Export): string[] {
	const isHidden = (theme: Scenario): boolean => {
		const after = scenarioWith(result, theme.levels, prefersDark(theme) ? "dark" : "light");
		const showsPlain = (name: string): boolean =>
			propertyOn(after, name)?.declaration === propertyOn(result.plain, name)?.declaration;
		const ours = plainMode(theme.name) === "dark" && parts.dark.size > 0 ? parts.dark : parts.light;
		return [...changesOn(theme).keys()].some(name => ours.has(name) && showsPlain(name));
	};
	const hidden = own.themes.filter(
		theme => theme.parent && !theme.isCombined && plainMode(theme.name) !== "light" && isHidden(theme),
	);
	const unread = own.stylesheet.rules.filter(
		({ obstacle, declarations }) => obstacle && declarations.some(({ name }) => parts.light.has(name)),
	);
	const imports = own.stylesheet.gaps.filter(({ kind, text }) => kind === "import" && text.startsWith("."));
	return [
		...hidden.map(
			({ name }) =>
				`The block overrides colours of the theme "${name}". To keep them, move that theme's rule below the block`,
		),
		...unread.map(
			({ obstacle, declarations: [{ file, line }] }) =>
				`${file}:${line} may override the block, and was not read back: ${obstacle}`,
		),
		...imports.map(({ text, reason }) => `${text} may override the block, and was not read back: ${reason}`),
	];
}

function refuseMismatch({ scenario, name, winner }: Mismatch, { file, isSelectorGiven }: Destination): never {
	const { declaration } = winner ?? {};
	const cause = declaration
		? `${declaration.file}:${declaration.line} sets it to ${declaration.value}${declaration.isImportant ? " !important" : ""}`
		: "nothing sets it";
	const selectorAdvice =
		scenario.mode === "light"
			? ""
			: isSelectorGiven
				? "change --dark-selector, "
				: "choose a --dark-selector, ";
	refuse(
		file,
		`${name} would not show ${showScenario(scenario)}, where ${cause}. Remove that declaration, ${selectorAdvice}or add --force to replace the whole file`,
	);
}

/**
 * The text of our block, laid out so that every colour shows in the light and in the dark.
 *
 * @param text The export as it would be printed.
 * @throws If no layout shows them all.
 */
export function joinExport(text: string, destination: Destination): { text: string; notes: string[] } {
	const notes: string[] = [];
	const own = readOwn(destination);
	const printed = parseExport(text);
	const wrappers = wrappersFor(printed, own.stylesheet, destination.hasRoles);
	const parts = adapted(printed, wrappers, own, destination, notes);
	const isOurs = (name: string): boolean => parts.light.has(name);
	const { scenarios, followsOwn } = scenariosFor(own, text, isOurs, destination);
	const ownNames = new Set(own.cascade.names);

	const { base, placements } = ownPlacements(own, followsOwn ? scenarios : scenarios.slice(0, 1), isOurs);
	// The export's first block already stands on `:root`.
	const layout: Placement[] = placements.filter(({ preludes }) => `${preludes}` !== parts.head);
	const weights = new Map<string, number>();
	const readBack = (candidate: string): { text: string; result: Sheet; mismatch: Mismatch | undefined } => {
		const result = read(destination.withBlock(candidate), destination);
		const wanted = [...scenarios, ...halfCoveredScenarios(result, name => parts.dark.has(name))];
		return { text: candidate, result, mismatch: firstMismatch(result, wanted, parts, wrappers) };
	};
	const laidOut = (): string => writeExport(parts, base, layout, name => ownNames.has(name));

	const asPrinted = parts === printed && !followsOwn ? readBack(text) : undefined;
	let attempt = asPrinted && !asPrinted.mismatch ? asPrinted : readBack(laidOut());
	// Each turn adds weight for one scenario, and `addPlacement` throws once a scenario has had the most.
	while (attempt.mismatch) {
		addPlacement(layout, weights, attempt.mismatch, destination);
		attempt = readBack(laidOut());
	}
	return { text: attempt.text, notes: [...notes, ...doubtsOf(own, attempt.result, parts)] };
}

/** Gives a scenario whose colours are wrong a block of its own, or a heavier one than it has. */
function addPlacement(
	layout: Placement[],
	weights: Map<string, number>,
	mismatch: Mismatch,
	destination: Destination,
): void {
	const { scenario, winner } = mismatch;
	const weight = (weights.get(showScenario(scenario)) ?? -1) + 1;
	if (weight > MAX_WEIGHT || winner?.declaration.isImportant) {
		refuseMismatch(mismatch, destination);
	}
	weights.set(showScenario(scenario), weight);
	const [placement, lighter] = [
		placementFor(scenario, weight),
		weight > 0 ? placementFor(scenario, weight - 1) : undefined,
	];
	const earlier = layout.findLastIndex(({ preludes }) => `${preludes}` === `${lighter?.preludes}`);
	layout.splice(earlier < 0 ? layout.length : earlier, 1, placement);
}
