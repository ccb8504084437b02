import type { PlainColorObject } from "colorjs.io";
import { intoGamut, fits, writeColor } from "./writeColor.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";

/** A colour or a gradient, mapped into one gamut. */
export interface Tier {
	fits(narrower: Gamut): boolean;
	write(): string;
}

/** @param alpha Text to write in place of the colour's own alpha. */
export function colorTier(color: PlainColorObject, gamut: Gamut, alpha?: string): Tier {
	const mapped = intoGamut(alpha ? { ...color, alpha: 1 } : color, gamut);
	return {
		fits: narrower => fits(mapped, narrower),
		write: () => `${writeColor(mapped, gamut).slice(0, -1)}${alpha ? ` / ${alpha}` : ""})`,
	};
}

/** The text for each of `gamuts`, narrowest first. A gamut that would add nothing repeats the one before. */
export function writeTiers(gamuts: Gamut[], tierOf: (gamut: Gamut) => Tier): string[] {
	const texts: string[] = [];
	gamuts.forEach((gamut, i) => {
		const tier = tierOf(gamut);
		texts.push(i > 0 && tier.fits(gamuts[i - 1]) ? texts[i - 1] : tier.write());
	});
	return texts;
}
