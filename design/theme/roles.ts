import type { Level } from "../scale/levels.js";

export type PaletteName = "brand" | "neutral" | "accent" | "success" | "warning" | "destructive" | "info";

/** A level of the role's palette, the palette's own colour, or white. */
export type Pick = Level | "base" | "white";

export interface RoleRule {
	palette: PaletteName;
	/** The colours to try in each mode, in order. If none has the contrast, the last is moved until it has. */
	light: Pick[];
	dark: Pick[];
	/** The roles that it must stand out from. Each comes earlier in the table. */
	on?: string[];
	/** The ratio that it needs on them. Without this, the theme's own: 4.5 or 7. */
	ratio?: number;
	/** Keeps a surface calm, however vivid its palette. */
	maxChroma?: number;
	/** The role whose lightness it takes. */
	lightnessOf?: string;
	/** For a fill: the role of its text, and that text's colour where it is light and where it is dark. */
	text?: [role: string, light: Pick, dark: Pick];
	/** Whether the light colour is the brand, which need not stand out from anything. */
	isBrand?: boolean;
}

const PAGE = ["background", "card"];

const primary = (text: string): RoleRule => ({
	palette: "brand",
	light: ["base"],
	dark: ["base", 400],
	on: PAGE,
	ratio: 3.5,
	isBrand: true,
	text: [text, "white", 950],
});
const accent = (text: string): RoleRule => ({
	palette: "accent",
	light: [100],
	dark: [900],
	maxChroma: 0.06,
	lightnessOf: "muted",
	text: [text, 100, 900],
});
const border: RoleRule = { palette: "neutral", light: [200], dark: [800] };
const ring = (on: string[]): RoleRule => ({
	palette: "brand",
	light: ["base", 500, 600],
	dark: ["base", 500, 400],
	on,
	ratio: 3,
});

/** shadcn/ui also sets text in these, so they have the contrast of text. */
const status = (palette: PaletteName): RoleRule => ({
	palette,
	light: [600],
	dark: [400],
	on: PAGE,
	text: [`${palette}-foreground`, "white", 950],
});

/** shadcn/ui's roles, and four more. The chart colours are chosen apart from these. */
export const ROLES: Record<string, RoleRule> = {
	background: { palette: "neutral", light: [50], dark: [950] },
	card: { palette: "neutral", light: ["white"], dark: [900], text: ["card-foreground", 50, 950] },
	foreground: { palette: "neutral", light: [950], dark: [50], on: PAGE },
	popover: { palette: "neutral", light: ["white"], dark: [900], text: ["popover-foreground", 50, 950] },
	primary: primary("primary-foreground"),
	secondary: { palette: "neutral", light: [200], dark: [800], text: ["secondary-foreground", 50, 900] },
	muted: { palette: "neutral", light: [100], dark: [800] },
	"muted-foreground": { palette: "neutral", light: [500], dark: [400], on: [...PAGE, "muted"] },
	accent: accent("accent-foreground"),
	destructive: status("destructive"),
	success: status("success"),
	// Amber dark enough for text is brown, so this one is a fill alone.
	warning: { palette: "warning", light: [400], dark: [400], text: ["warning-foreground", "white", 950] },
	info: status("info"),
	link: { palette: "brand", light: ["base", 600, 700], dark: [400, 300], on: PAGE },
	border,
	input: { palette: "neutral", light: [400], dark: [600], on: PAGE, ratio: 3 },
	ring: ring(PAGE),
	sidebar: { palette: "neutral", light: ["white"], dark: [900], text: ["sidebar-foreground", 50, 950] },
	"sidebar-primary": primary("sidebar-primary-foreground"),
	"sidebar-accent": accent("sidebar-accent-foreground"),
	"sidebar-border": border,
	"sidebar-ring": ring([...PAGE, "sidebar"]),
};

type Fill =
	| "card"
	| "popover"
	| "primary"
	| "secondary"
	| "muted"
	| "accent"
	| "destructive"
	| "success"
	| "warning"
	| "info"
	| "sidebar"
	| "sidebar-primary"
	| "sidebar-accent";

export type Role =
	| Fill
	| `${Fill}-foreground`
	| "background"
	| "foreground"
	| "link"
	| "border"
	| "input"
	| "ring"
	| "sidebar-border"
	| "sidebar-ring"
	| `chart-${1 | 2 | 3 | 4 | 5}`;
