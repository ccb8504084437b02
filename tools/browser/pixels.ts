// Measures the texts that axe-core leaves undecided, such as those on a gradient or a picture, from the pixels under them.

import type { CDPSession, JSHandle } from "playwright-core";
import type { Vector } from "../../support/math/matrix.js";
import { paintedColorsOf, type PageText } from "../check/index.js";
import { colorOfBytes, contrastOf, layerOf, withAlpha } from "../design/index.js";
import { colorOfText } from "../stylesheet/index.js";
import { pixelsOfPage } from "./inPage/pixels.js";
import type { AxeText, Texts } from "./inPage/texts.js";

/** An ink that no real background is likely to have. */
const INK = "rgb(251 3 247)";
/** How many scroll positions are photographed in one reading. */
const MAX_SCREENS = 60;

/** A text with the worst of the colours under it. One that shows no pixel is covered, and is left out. */
function measured(seen: PageText, under: number[][] | null): PageText[] {
	const color = colorOfText(seen.text.color);
	if (under?.length === 0) {
		return [];
	}
	if (!under || !color?.alpha) {
		return [
			{
				...seen,
				doubt: under
					? "its letters are filled with a gradient or a picture"
					: "too many texts lie on pictures to measure them all",
			},
		];
	}
	const text = withAlpha(layerOf(color), color.alpha * seen.text.opacity);
	const pairs = under.map(bytes => [layerOf(colorOfBytes(bytes as Vector)), text]);
	const [worst] = pairs.toSorted((one, two) => contrastOf(one) - contrastOf(two));
	const grounds = [pairs[0], pairs[pairs.length - 1]].map(pair => paintedColorsOf(pair)[1]);
	return [
		{
			...seen,
			colors: paintedColorsOf(worst),
			ratio: contrastOf(worst),
			grounds,
			doubt: "by the worst pixels under it",
		},
	];
}

export async function withPixels(
	texts: AxeText[],
	reader: JSHandle<Texts>,
	session: CDPSession,
): Promise<PageText[]> {
	const places = texts.flatMap(({ needsPixels }, i) => (needsPixels ? i : []));
	if (places.length === 0) {
		return texts;
	}
	const elements = await reader.evaluateHandle((own, wanted) => wanted.map(i => own.elements[i]), places);
	const pixels = await elements.evaluateHandle(pixelsOfPage);
	for (let screen = 0; screen < MAX_SCREENS && (await pixels.evaluate(own => own.showNext())); screen++) {
		const pictures: string[] = [];
		for (const ink of ["transparent", INK]) {
			await pixels.evaluate((own, color) => own.ink(color), ink);
			pictures.push((await session.send("Page.captureScreenshot", { optimizeForSpeed: true })).data);
		}
		await pixels.evaluate((own, both) => own.measure(both), pictures);
	}
	const under: (number[][] | null)[] = JSON.parse(await pixels.evaluate(own => JSON.stringify(own.finish())));
	return [
		...texts.filter(({ needsPixels }) => !needsPixels),
		...places.flatMap((place, i) => measured(texts[place], under[i])),
	];
}
