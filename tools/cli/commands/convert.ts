import Color from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { nearestName } from "../../common/index.js";
import { toColor, toHex } from "../../design/index.js";
import { colorArgument, type Command } from "../command.js";
import { wantsJSON } from "../formats.js";
import { asJSON, labelled, swatch } from "../print.js";

const USUAL = [
	"hex",
	"oklch",
	"helmgen",
	"helmgenlch",
	"helmlab-broad",
	"helmlab-metric",
	"helmlab",
	"helmlch",
	"helmlab-metric-neutral",
];

/** Color.js's default number of digits, and then more. */
const PRECISIONS = [5, 6, 7, 8];

/** With the fewest digits that read back as the same 8-bit colour. Five are too few for a magenta in `helmlab`. */
function serialized(color: Color): string {
	const texts = PRECISIONS.map(precision => color.toString({ inGamut: false, precision }));
	return texts.find(text => toHex(Color.try(text) ?? color) === toHex(color)) ?? texts[0];
}

function converted(color: Color, to: string): { space: string; coords: unknown; alpha: number; css: string } {
	const names = ["hex", ...Object.keys(Color.spaces)];
	const id = names.includes(to) ? to : Color.Space.all.find(space => space.cssId === to)?.id;
	if (!id) {
		const meant = nearestName(to, names, 2);
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`--to must be hex or a space that Color.js knows, not ${show(to)}${meant ? `. Did you mean ${meant}?` : ""}`,
			),
		);
	}
	const result = id === "hex" ? new Color(toHex(color)) : color.to(id);
	const css = id === "hex" ? toHex(color) : serialized(result);
	return { space: result.spaceId, coords: result.coords, alpha: result.alpha, css };
}

export const convertCommand: Command = {
	usage: `convert <colour>

A colour in another space. Without --to, in each Helmlab space.

  --to <space>           hex, or any space of Color.js, such as helmgenlch`,
	takes: ["one colour", 1, 1],
	options: ["to"],

	run([text], values, terminal) {
		const color = toColor(colorArgument(text), "The argument");
		if (values.to !== undefined) {
			const result = converted(color, values.to.toLowerCase());
			return { text: wantsJSON(values) ? asJSON(result) : `${swatch(color, terminal)}${result.css}\n` };
		}
		const results = USUAL.map(to => converted(color, to));
		return {
			text: wantsJSON(values)
				? asJSON(results)
				: labelled(results.map(({ css }, i) => [USUAL[i], swatch(color, terminal) + css])),
		};
	},
};
