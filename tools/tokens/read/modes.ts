import { wordsOf, type Omission } from "../../design/index.js";
import { colorIn, isSameColor, keyOf, NO_LIGHT_VALUE, type Token } from "../token.js";

/**
 * Reads each group that holds just `light` and `dark` as the two modes of one thing.
 *
 * @param paths Those of all the file's tokens, since one that is no colour is a member of its group all the same.
 */
export function groupsAsModes(
	tokens: Token[],
	paths: string[][],
	skip: (skipped: Omission) => void,
): Token[] {
	const members = new Map<string, Set<string>>();
	for (const path of paths) {
		path.forEach((name, i) => {
			const key = keyOf(path.slice(0, i));
			members.set(key, (members.get(key) ?? new Set<string>()).add(name));
		});
	}
	const modeAt = (path: string[]): number =>
		path.findIndex((_, i) => {
			const names = members.get(keyOf(path.slice(0, i)));
			return path.length > 1 && names?.size === 2 && names.has("light") && names.has("dark");
		});
	const withoutMode = (path: string[]): string[] => path.filter((_, i) => i !== modeAt(path));
	const isDark = ({ path }: Token): boolean => path[modeAt(path)] === "dark";

	const merged = new Map<string, Token>();
	for (const token of tokens.filter(other => !isDark(other))) {
		const { light, dark } = token.aliases ?? {};
		const path = withoutMode(token.path);
		merged.set(keyOf(path), {
			...token,
			path,
			aliases: { light: light && withoutMode(light), dark: dark && withoutMode(dark) },
		});
	}
	for (const night of tokens.filter(isDark)) {
		const token = merged.get(keyOf(withoutMode(night.path)));
		if (token) {
			token.dark = colorIn(night, "dark");
			token.aliases = { ...token.aliases, dark: night.aliases?.dark && withoutMode(night.aliases.dark) };
		} else {
			skip({ path: night.path, ...NO_LIGHT_VALUE, isLoss: true });
		}
	}
	return [...merged.values()];
}

/**
 * Keeps each alias that can be written out: its target is among the tokens, and has the same colour in that mode.
 * A token that does not follow its target into the dark gets a dark value of its own.
 */
export function withSoundAliases(tokens: Token[]): Token[] {
	const byPath = new Map(tokens.map(token => [keyOf(token.path), token]));
	return tokens.map(token => {
		const [light, dark] = (["light", "dark"] as const).map(mode => {
			const path = token.aliases?.[mode];
			const target = path && byPath.get(keyOf(path));
			return target && target !== token && isSameColor(colorIn(target, mode), colorIn(token, mode))
				? target
				: undefined;
		});
		const parts = light !== undefined && light !== dark;
		return {
			...token,
			dark: token.dark ?? (parts ? token.light : undefined),
			aliases: { light: light?.path, dark: dark?.path },
		};
	});
}

const SURFACE = /^(bg|background|surface|canvas|page|paper)$/;
const INK = /^(fg|foreground|text|ink|on)$/;
/** The luminance of middle gray. */
const MIDDLE_GRAY = 0.18;

/** Whether most of the surfaces that change with the mode are light in the light one, and most of the text is dark. */
export function looksLight(tokens: Token[]): boolean {
	const votes = tokens
		.filter(token => token.dark)
		.map(({ path, light }) => {
			const words = path.flatMap(wordsOf);
			const expected = words.some(word => INK.test(word))
				? -1
				: words.some(word => SURFACE.test(word))
					? 1
					: 0;
			return expected * Math.sign(light.luminance - MIDDLE_GRAY);
		});
	return votes.reduce((sum, vote) => sum + vote, 0) > 0;
}
