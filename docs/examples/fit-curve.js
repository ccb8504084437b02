// Fits the numbers of design/scale/profile.ts to Tailwind 4's palette, and scores each family left out of the fit.
import Color from "colorjs.io";
import tailwind from "tailwindcss/colors";
import { FITTED, MIDDLE, profile } from "../../design/scale/profile.ts";
import { fit, shadeOf } from "../../design/shade.ts";
import { minimize } from "../../training/fit/minimize.ts";

const families = Object.values(tailwind)
	.filter(family => typeof family === "object")
	.map(family => Object.values(family).map(shade => new Color(shade)));

const start = [2.3, -0.9, 0, 3, 0, 0.1, 0.85, -0.35, 0.3, 0.85, 0.6, -0.15, 0.35, 0.5, 0.2, 22, 22, 10, 10];

function numbersAt(point) {
	const rest = [...point];
	return Object.fromEntries(
		Object.entries(FITTED).map(([name, list]) => [name, rest.splice(0, list.length)]),
	);
}

/** CIEDE2000 from each of a family's ten other shades to the curve's in sRGB, from its 500 in sRGB. */
function errorsOf(family, point) {
	return profile(shadeOf(fit(shadeOf(family[MIDDLE]), "srgb")), numbersAt(point))
		.map((shade, i) => Color.deltaE2000(fit(shade, "srgb"), family[i]))
		.toSpliced(MIDDLE, 1);
}

/** Least squares, with a slight pull toward round numbers that were read off the palette. */
function fitTo(chosen) {
	const residuals = point =>
		Float64Array.from([
			...chosen.flatMap(family => errorsOf(family, point)),
			...point.map((x, i) => (x - start[i]) / (1 + Math.abs(start[i]))),
		]);
	const objective = { loss: point => Math.hypot(...residuals(point)), residualsNear: () => residuals };
	let best = { loss: Infinity };
	for (const next of minimize(
		objective,
		start,
		start.map(() => -Infinity),
		start.map(() => Infinity),
	)) {
		const isSettled = best.loss - next.loss < 1e-3;
		best = next;
		if (isSettled) {
			break;
		}
	}
	return best.point;
}

const mean = values => values.reduce((sum, x) => sum + x, 0) / values.length;
const point = fitTo(families);
console.log(numbersAt(point.map(x => Number(x.toPrecision(3)))));
console.log("Fitted:", mean(families.flatMap(family => errorsOf(family, point))).toFixed(2));
const leftOut = families.flatMap(family =>
	errorsOf(family, fitTo(families.filter(other => other !== family))),
);
console.log("Each family left out:", mean(leftOut).toFixed(2));
