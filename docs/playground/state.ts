// The page's state is what its fields say, as text. A name is that of the command line's option.

export const SEEDS = ["neutral", "accent", "secondary", "destructive", "success", "warning", "info"] as const;

export const DEFAULTS = {
	brand: "#4f46e5",
	contrast: "AA",
	"adjust-brand": "",
	...(Object.fromEntries(SEEDS.map(name => [name, ""])) as Record<(typeof SEEDS)[number], string>),
	gamut: "srgb",
	vision: "normal",
	format: "shadcn",
	notation: "usual",
	dark: "usual",
	from: "#3b82f6",
	to: "#4c8af7",
	series: "6",
	scale: "ui",
	/** The mode whose components a narrow screen shows. */
	mode: "light",
	view: "components",
	/** Each added colour. */
	color: [] as [name: string, color: string][],
};

export type State = typeof DEFAULTS;
export type TextName = Exclude<keyof State, "color">;
/** Writes a part of the state into the fields, as one step of the history. */
export type Change = (patch: Partial<State>) => void;

export const TEXT_NAMES = Object.keys(DEFAULTS).filter(name => name !== "color") as TextName[];
