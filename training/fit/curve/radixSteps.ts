// `radixScale` against the scales of Radix Colors (MIT), step for step.

import * as radix from "@radix-ui/colors";
import Color from "colorjs.io";
import { memoized } from "../../../tools/common/index.js";
import {
	ciede2000,
	familyOf,
	fitShade,
	RADIX_FITTED,
	RADIX_PAGES,
	radixSteps,
	shadeOf,
	stepsOf,
	type Mode,
	type RadixNumbers,
} from "../../../tools/design/index.js";
import type { Curve } from "./fit.js";

/** The index of step 9, the solid colour that a family is named for. */
const SOLID = 8;
/** The lightness of the ten steps that are fitted, read off Radix's gray. */
const GRAY = {
	light: [0.99, 0.975, 0.94, 0.905, 0.875, 0.84, 0.79, 0.7, 0.41, 0.14],
	dark: [0.06, 0.09, 0.13, 0.16, 0.19, 0.23, 0.29, 0.39, 0.7, 0.92],
};

export function radixCurve(mode: Mode): Curve<RadixNumbers> {
	const familyFor = memoized((solid: Color) => familyOf(shadeOf(solid), mode));
	const setting = { mode, page: new Color(RADIX_PAGES[mode]), gamut: "srgb" } as const;
	return {
		families: Object.entries(radix)
			.filter(([name]) => (mode === "dark" ? /^[a-z]+Dark$/ : /^(?!default)[a-z]+$/).test(name))
			.map(([, family]) => Object.values(family as Record<string, string>).map(step => new Color(step))),
		shape: RADIX_FITTED[mode],
		start: [...GRAY[mode], ...Array<number>(40).fill(0)],
		errorsOf: (family, numbers) =>
			stepsOf(familyFor(family[SOLID]), numbers).map(({ l, path }, i) =>
				ciede2000(fitShade(path(l), "srgb"), family[i < SOLID ? i : i + 2]),
			),
		finalErrorsOf(family, numbers): number[] {
			const steps = radixSteps(family[SOLID], setting, numbers);
			return family.map((step, i) => ciede2000(step, steps[i]));
		},
	};
}
