/** The key of this package's data under `$extensions`. */
export const EXTENSION = "colorjs-helmlab";
export const FORMAT_VERSION = 1;

/** Color.js's id for each `colorSpace` of DTCG 2025.10. */
export const SPACE_IDS = new Map([
	...[
		"srgb",
		"srgb-linear",
		"hsl",
		"hwb",
		"lab",
		"lch",
		"oklab",
		"oklch",
		"rec2020",
		"xyz-d65",
		"xyz-d50",
	].map(id => [id, id] as const),
	["display-p3", "p3"],
	["a98-rgb", "a98rgb"],
	["prophoto-rgb", "prophoto"],
]);

export interface ColorValue {
	colorSpace: string;
	components: (number | "none")[];
	alpha?: number;
	hex?: string;
}

/** What a token holds that DTCG has no field for. */
export interface TokenExtension {
	/** The path in the tree, where DTCG does not allow it. */
	path?: string[] | undefined;
	/** The Color.js space of the light colour, where the value is in another. */
	space?: string | undefined;
	/** A colour, or an alias such as `"{brand.200}"`. */
	dark?: ColorValue | string | undefined;
	darkSpace?: string | undefined;
}

/** A name may not start with `$`, nor hold `{`, `}` or `.`. Readers in JavaScript also fail on `__proto__` and its kin. */
export function validName(name: string): string {
	return name in Object.prototype ? `_${name}` : name.replace(/^\$|[{}.]/g, "_");
}
