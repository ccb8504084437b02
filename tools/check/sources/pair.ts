import type { Declaration } from "../../css/index.js";
import { requiredRatio, showNamedColor, type NamedColor, type Pair } from "../../design/index.js";
import type { PairSource } from "../finding.js";
import { isSamePaint } from "../read/clipped.js";
import type { ColorReader } from "../read/colorReader.js";
import type { Key, TokenKey } from "../read/keys.js";

/** A colour at some opacity, as in `primary/90`. */
export type PairLayer = NamedColor<Key>;

/** What a source yields: `front` is painted over `fill`, if there is one, and that over `backdrop`. */
export interface ColorPair extends Omit<Pair<Key>, "mode"> {
	source: PairSource;
	severity: "error" | "warning";
	isLarge?: boolean | undefined;
	/** The classes, attributes, variants and media in which it shows, such as `:hover` or `print`. */
	states?: readonly string[] | undefined;
	/** Whether the fill is only a guess, since the rule or the class string sets the text alone. */
	isGuess?: boolean | undefined;
	/** Why its colours may be others on a real page. It is then a warning if it fails, and not checked if it passes. */
	doubt?: string | undefined;
	/** Whether its fill comes from a rule that only a class's name ties to the text, as `.btn-dark` to `.btn`. */
	isFillInferred?: boolean | undefined;
	/** Whether it may need less contrast, or none, since it may be large, a graphic or disabled. It is then no error. */
	mayBeExempt?: boolean | undefined;
	/** Whether the size of its text is not known. */
	mayBeLarge?: boolean | undefined;
	/** For a hovered or focused element, its text and its fill at rest. */
	atRest?: Key[] | undefined;
	/** For a rule's pair, the declarations that it comes from. */
	declarations?: Declaration[] | undefined;
	/** Whether the element is made to hold positioned children, one of which may cover its fill. */
	mayBeCovered?: boolean | undefined;
	/** Whether only names suggest it, and the rules tell against it. It is never fixed. */
	isUnpainted?: boolean | undefined;
	/** Whether names or shadcn/ui's table make an error of it too, where a rule or a class is its source. */
	isAlsoNamed?: boolean | undefined;
	/** The id of the exemption that the source has already seen to apply. */
	obstacle?: "on-image" | "computed-class" | "no-fill" | "no-class-string" | "several-states" | undefined;
}

/** Some pairs that belong together, which a scenario may or may not have. */
export interface PairGroup {
	/** Every key that the pairs may use. The first is the one in front, if they all have the same. */
	keys: Key[];
	pairsIn(reader: ColorReader): ColorPair[];
	/** Whether the pairs come from tokens' names. The keys after the first are then its possible fills. */
	isByName?: boolean;
}

export function plainPair(
	front: PairLayer,
	fill: PairLayer,
	details: Pick<ColorPair, "use" | "source"> & Partial<ColorPair>,
): ColorPair {
	const doubt = details.isGuess ? "no fill is set with it, so what it lies on is not known" : details.doubt;
	const severity = details.use === "text" && !doubt && !details.mayBeExempt ? "error" : "warning";
	return { what: "", front, fill, backdrop: fill.name, severity, ...details, doubt };
}

export function opaque(name: Key): PairLayer {
	return { name, alpha: 1 };
}

/** Whether a token's name, a class, an attribute or a variant speaks of a control that cannot be used. */
export function saysDisabled(text: string): boolean {
	return /(?<![a-z])(disabled|inactive|inert)(?![a-z])/i.test(text) && !/^not-|:not\(|=["']?false/.test(text);
}

/** The token in front, the one directly under it, and the lowest. */
export function keysIn({ front, fill, backdrop }: ColorPair): [front: Key, ground: Key, backdrop: Key] {
	return [front.name, fill?.name ?? backdrop, backdrop];
}

/** Whether a pair's fill is painted under half opaque, so that its text lies mostly on something else. */
export function isOnTint({ fill }: ColorPair): boolean {
	return (fill?.alpha ?? 1) < 0.5;
}

/** Whether an app's own rules or class names show the pair. */
export function isPainted({ source }: Pick<ColorPair, "source">): boolean {
	return source.kind === "rule" || source.kind === "class";
}

/** WCAG 2 asks 3:1 of large text at level AA, and 4.5:1 at AAA. */
export function requiredOf(pair: Pick<ColorPair, "use" | "ratio" | "isLarge">, textRatio: number): number {
	return requiredRatio(pair, pair.isLarge ? (textRatio > 4.5 ? 4.5 : 3) : textRatio);
}

/** A pair in words, with the names that its file uses: "link on primary/10 over card". */
export function describe({ front, fill, backdrop }: ColorPair, reader: ColorReader): string {
	const show = ({ name, alpha }: PairLayer): string => showNamedColor({ name: reader.nameOf(name), alpha });
	return `${show(front)} on ${fill ? `${show(fill)} over ` : ""}${reader.nameOf(backdrop)}`;
}

/** The keys that a class such as `text-primary` may come to. Tailwind looks in the namespace for the use first. */
export function keysOfClass(use: string, role: string): TokenKey[] {
	// Tailwind 3's shadcn/ui configuration gives `bg-sidebar` a token with another name.
	return [
		`${use}-color-${role}`,
		`color-${role}`,
		...(role === "sidebar" ? ["sidebar-background"] : []),
		role,
	];
}

/** Some keys, and the tokens that they pass on to Tailwind. */
export function withMirrors(keys: Key[], plain: ColorReader): Key[] {
	return [...new Set([...keys, ...keys.flatMap(key => plain.token(key)?.mirrors ?? [])])];
}

/** The token that a class comes to in one scenario. */
export function tokenOfClass(reader: ColorReader, use: string, role: string): TokenKey | undefined {
	const keys = keysOfClass(use, role);
	const key = keys.find(reader.token) ?? keys.findLast(other => reader.has(other));
	const { color, mirrors } = (key !== undefined && reader.token(key)) || {};
	// Outside `@theme inline`, a name keeps the value that it had on the root.
	return mirrors && isSamePaint(color, reader.token(mirrors)?.color) ? mirrors : key;
}
