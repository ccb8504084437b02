import { requiredRatio, showLayer, stackOf, type Layer, type Pair } from "../contrast/pairs.js";
import { flattened, stackRatio, type Paint, type Stack } from "../contrast/stack.js";
import { toHex } from "../color/hex.js";
import type { Omission } from "../tokens/token.js";
import { colorOfBytes } from "../contrast/wcag.js";
import type { Finding, Outcome } from "./finding.js";
import { pageOf, WHITE } from "./findPairs.js";
import type { ThemeToken, FileTheme } from "./themes.js";
import { clipped, nearestPassing, type Demand } from "./suggest.js";

type ThemePair = Omit<Pair, "mode">;

const WHITE_PAINT = clipped(colorOfBytes([255, 255, 255]));

export function namesIn({ front, fill, backdrop }: ThemePair): string[] {
	return [front.name, fill?.name ?? backdrop, backdrop];
}

/** Checks pairs whose names all have colours. */
export function checkContrast(
	fileTheme: FileTheme,
	found: ThemePair[],
	textRatio: number,
	skip: (omission: Omission) => void,
): Outcome {
	const { entries, theme } = fileTheme;
	const paints = new Map([[WHITE, WHITE_PAINT]]);
	const paintFor = (name: string): Paint => {
		const paint = paints.get(name) ?? clipped((entries.get(name) as ThemeToken).color);
		paints.set(name, paint);
		return paint;
	};
	const nameOf = (name: string): string => entries.get(name)?.name ?? "white";
	const page = pageOf(fileTheme);

	/** A pair lies on the page's background wherever its own lowest colour lets that through. */
	function grounded(pair: ThemePair): ThemePair | undefined {
		const { fill, backdrop } = pair;
		const isOwnBackdrop = fill?.name === backdrop;
		if (fill && fill.alpha * (paintFor(fill.name).color.alpha ?? 0) === 1) {
			return { ...pair, fill: undefined, backdrop: fill.name };
		}
		if (!isOwnBackdrop && paintFor(backdrop).color.alpha === 1) {
			return pair;
		}
		// A fill that is wholly clear is made to lie on something else, such as a coloured bar.
		if (page === undefined || (fill && !isOwnBackdrop) || paintFor(backdrop).color.alpha === 0) {
			const reason = "it is translucent, and what lies behind it is not known";
			skip({ path: [nameOf(backdrop)], reason, isLoss: true });
			return undefined;
		}
		return { ...pair, fill: fill ?? { name: backdrop, alpha: 1 }, backdrop: page };
	}

	function describe({ front, fill, backdrop }: ThemePair): string {
		const show = (layer: Layer): string => showLayer({ ...layer, name: nameOf(layer.name) });
		return `${show(front)} on ${fill ? `${show(fill)} over ` : ""}${nameOf(backdrop)}`;
	}

	const pairs = new Map<string, ThemePair>();
	const pairsWith = new Map<string, ThemePair[]>();
	for (const pair of found.flatMap(other => grounded(other) ?? [])) {
		const key = `${pair.use === "text"} ${describe(pair)}`;
		if (!pairs.has(key)) {
			pairs.set(key, pair);
			new Set(namesIn(pair)).forEach(name =>
				(pairsWith.get(name) ?? pairsWith.set(name, []).get(name))?.push(pair),
			);
		}
	}

	const suggestions = new Map<string, string | undefined>();
	const fails = (pair: ThemePair): boolean =>
		stackRatio(stackOf(pair, paintFor)) < requiredRatio(pair, textRatio);

	/**
	 * The nearest colour for a token of a failing pair that passes all of the token's pairs. Where none does, it gives up
	 * those that fail on another foreground's account, then all those, and then the marks.
	 */
	function suggestionFor(name: string, { front, use }: ThemePair): string | undefined {
		const key = `${use === "text"} ${name} ${front.name}`;
		const entry = entries.get(name);
		if (entry && !suggestions.has(key)) {
			const all = pairsWith.get(name) ?? [];
			const own = all.filter(pair => pair.front.name === front.name || pair.front.name === name);
			const tiers = [
				all,
				all.filter(pair => own.includes(pair) || !fails(pair)),
				own,
				own.filter(pair => pair.use === "text" || use !== "text"),
			];
			const demandOf = (pair: ThemePair): Demand => [
				(paint): Stack => stackOf(pair, other => (other === name ? paint : paintFor(other))),
				requiredRatio(pair, textRatio),
			];
			const distinct = tiers.filter((tier, i) => tier.length !== tiers[i - 1]?.length);
			suggestions.set(
				key,
				distinct.reduce<string | undefined>(
					(found, tier) => found ?? nearestPassing(entry.color, tier.map(demandOf)),
					undefined,
				),
			);
		}
		return suggestions.get(key);
	}

	const findings = [...pairs.values()].flatMap((pair): Finding[] => {
		const stack = stackOf(pair, paintFor);
		const [ratio, required, isText] = [
			stackRatio(stack),
			requiredRatio(pair, textRatio),
			pair.use === "text",
		];
		if (ratio >= required) {
			return [];
		}
		const [front, ground] = namesIn(pair);
		const suggestion = suggestionFor(front, pair);
		const backgroundSuggestion = suggestion ? undefined : suggestionFor(ground, pair);
		const [shown, under] = [stack.length, stack.length - 1].map(count =>
			toHex(colorOfBytes(flattened(stack, count))),
		);
		return [
			{
				kind: "contrast",
				severity: isText ? "error" : "warning",
				theme,
				foreground: nameOf(front),
				background: nameOf(ground),
				message: describe(pair) + (pair.what === "" ? "" : `, in ${pair.what}`),
				ratio,
				required,
				...(suggestion && { suggestion }),
				...(backgroundSuggestion && { backgroundSuggestion }),
				colors: [shown, under],
				...(entries.get(front) ?? entries.get(ground))?.place(),
			},
		];
	});
	return { checked: pairs.size, findings };
}
