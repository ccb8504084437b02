// Finds the declarations that a colour follows: each gets a colour of its own, a dye, and the computed colours tell which won.

import type { JSHandle } from "playwright-core";
import {
	literalColorOf,
	sidesOf,
	writtenLike,
	type PageText,
	type ServedDeclaration,
} from "../check/index.js";
import { closureOf, groupBy } from "../common/index.js";
import { bytesOf, colorOfBytes, layerOf, type Layer } from "../design/index.js";
import { colorOfText } from "../stylesheet/index.js";
import type { Styles } from "./inPage/styles.js";
import type { Texts } from "./inPage/texts.js";

const NO_COLOR = /^(inherit|initial|unset|revert(-layer)?|none|transparent|currentcolor)$/i;

/** A different colour for each number. The odd factor spreads them, so that a mix of two dyes is unlikely to be a third. */
function dyeOf(place: number): Layer {
	const code = ((place + 1) * 0x9e3779) % 2 ** 24;
	return layerOf(colorOfBytes([code >> 16, (code >> 8) & 255, code & 255]));
}

/** The places of the tokens that hold a colour, of those that pass one on, and of the rules' own declarations. */
function kindsOf(served: ServedDeclaration[]): number[][] {
	const where = (test: (one: ServedDeclaration) => unknown): number[] =>
		served.flatMap((one, place) => (test(one) ? place : []));
	const isLiteral = ({ property, value }: ServedDeclaration): boolean =>
		property.startsWith("--") && literalColorOf(sidesOf(value)[0]) !== undefined;
	const byInput = groupBy(
		served.filter(({ property }) => property.startsWith("--")),
		({ value }) => /var\((--[\w-]+)/.exec(value)?.[1],
	);
	const colors = closureOf(served.filter(isLiteral), ({ property }) => byInput.get(property) ?? []);
	return [
		where(isLiteral),
		where(one => colors.has(one) && !isLiteral(one)),
		where(({ property, value }) => !property.startsWith("--") && !NO_COLOR.test(value)),
	];
}

/** Returns a function that gives each colour of the last reading its `from`. */
export function attributor(
	served: ServedDeclaration[],
	styles: JSHandle<Styles>,
	reader: JSHandle<Texts>,
): (texts: PageText[]) => Promise<void> {
	const passes = kindsOf(served)
		.filter(places => places.length > 0)
		.map(places => ({
			placeByDye: new Map(places.map(place => [`${dyeOf(place).bytes}`, place])),
			// Bare channels stay bare, since other values wrap them in a function.
			values: JSON.stringify(
				places.map(place => [
					place,
					writtenLike(/^[\d.]/.test(served[place].value) ? served[place].value : "", dyeOf(place)),
				]),
			),
		}));
	return async texts => {
		for (const { placeByDye, values } of passes) {
			const json = await styles.evaluate(
				(own, [list, texts]) => {
					own.dye(JSON.parse(list));
					const colors = texts.colors();
					own.dye([]);
					return JSON.stringify(colors);
				},
				[values, reader] as const,
			);
			const dyed: string[][] = JSON.parse(json);
			texts.forEach(({ text, fills }, i) =>
				[text, ...fills].forEach((paint, j) => {
					const color = dyed[i][j] === paint.color ? undefined : colorOfText(dyed[i][j]);
					const place = color && placeByDye.get(`${bytesOf(color)}`);
					paint.from.push(
						...(color?.alpha && place !== undefined
							? [{ declaration: served[place], share: color.alpha }]
							: []),
					);
				}),
			);
		}
	};
}
