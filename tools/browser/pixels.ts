// Measures from pixels what axe-core cannot: text on a gradient or a picture, under a filter, or of a kind that it passes over.

import type { CDPSession, JSHandle } from "playwright-core";
import type { Vector } from "../../support/math/matrix.js";
import { paintedColorsOf } from "../check/index.js";
import { colorOfBytes, contrastOf, layerOf, withAlpha, type Layer } from "../design/index.js";
import { colorOfText } from "../stylesheet/index.js";
import { pixelsOfPage, type Inking, type Sample } from "./inPage/pixels.js";
import type { MarkedText, Parts, Reader } from "./inPage/reader.js";

/** How many scroll positions are photographed in one reading. */
const MAX_SCREENS = 60;
/** Two ratios of one text agree if they are this near, as a share. */
const AGREEMENT = 0.03;

const layerOfBytes = (bytes: number[]): Layer => layerOf(colorOfBytes(bytes as Vector));

/** Whether a text's colour on the screen cannot be worked out from its computed one. */
function needsOwnPicture({ needsPixels, opacity }: MarkedText): boolean {
	return needsPixels === "filtered" || opacity < 1;
}

/** A text with the worst of the colours under it. */
export function measuredBy(
	sample: Sample | null,
	{ needsPixels, colors, ratio, ...text }: MarkedText,
): MarkedText {
	const ink = sample && colorOfText(sample.ink);
	if (sample?.under.length === 0) {
		return { ...text, unmeasured: "hidden" };
	}
	if (!sample || !ink?.alpha) {
		const doubt = sample
			? "its letters are filled with a gradient or a picture"
			: "too many texts need their pixels measured to reach them all";
		return { ...text, doubt };
	}
	const { under, painted } = sample;
	const isFlat = under[0].every((byte, i) => Math.abs(byte - under[under.length - 1][i]) <= 1);
	const letters =
		painted && (needsPixels === "filtered" || (isFlat && text.opacity < 1))
			? layerOfBytes(painted)
			: withAlpha(layerOf(ink), ink.alpha * text.text.opacity * text.opacity);
	const pairs = under.map(bytes => [layerOfBytes(bytes), letters]);
	const [worst] = pairs.toSorted((one, two) => contrastOf(one) - contrastOf(two));
	if (colors && Math.abs(contrastOf(worst) / (ratio as number) - 1) < AGREEMENT) {
		return { ...text, colors, ratio: ratio as number };
	}
	// On one flat colour the pixels are exact. Where axe-core saw a reason for doubt, the text may be faint on purpose.
	const isCertain = isFlat && needsPixels === "unseen";
	return {
		...text,
		colors: paintedColorsOf(worst),
		ratio: contrastOf(worst),
		...(!isFlat && { grounds: [pairs[0], pairs[pairs.length - 1]].map(pair => paintedColorsOf(pair)[1]) }),
		...(!isCertain && {
			doubt: needsPixels === "filtered" ? "by its pixels, under a filter" : "by the worst pixels under it",
		}),
	};
}

/** @param texts The reader's last measurement. */
export async function withPixels(
	texts: MarkedText[],
	{ parts, reader }: { parts: JSHandle<Parts>; reader: JSHandle<Reader> },
	session: CDPSession,
): Promise<MarkedText[]> {
	const places = texts.flatMap(({ needsPixels }, i) => (needsPixels ? i : []));
	if (places.length === 0) {
		return texts;
	}
	const given = await parts.evaluateHandle(
		({ tree, painter }, [{ measured }, wanted]) => [tree, painter, wanted.map(i => measured[i])] as const,
		[reader, places] as const,
	);
	const pixels = await given.evaluateHandle(pixelsOfPage);
	const inkings: Inking[] = [
		"clear",
		"marked",
		...(places.some(i => needsOwnPicture(texts[i])) ? ["own" as const] : []),
	];
	for (let screen = 0; screen < MAX_SCREENS && (await pixels.evaluate(own => own.showNext())); screen++) {
		const pictures: string[] = [];
		for (const inking of inkings) {
			await pixels.evaluate((own, how) => own.ink(how), inking);
			pictures.push((await session.send("Page.captureScreenshot", { optimizeForSpeed: true })).data);
		}
		await pixels.evaluate((own, all) => own.measure(all), pictures);
	}
	const samples: (Sample | null)[] = JSON.parse(await pixels.evaluate(own => JSON.stringify(own.finish())));
	const byPlace = new Map(places.map((place, i) => [place, samples[i]]));
	return texts.map((text, i) => (byPlace.has(i) ? measuredBy(byPlace.get(i) as Sample | null, text) : text));
}
