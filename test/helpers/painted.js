// What shadcn/ui paints, written out apart from the product: modes, the front's class, the fill, and the backdrops.
import Color from "colorjs.io";
import { ratioOfBytes } from "./wcag.js";

const TABLE = `
	both text-foreground - background card muted
	both text-card-foreground - card
	both text-muted-foreground - background card popover
	both text-muted-foreground muted card
	both text-muted-foreground muted/50 background card
	both text-primary-foreground primary card
	both text-primary-foreground primary/90 background card
	both text-primary - background card
	both text-secondary-foreground secondary card
	both text-secondary-foreground secondary/80 background card
	light text-white destructive card
	dark text-white destructive/60 background card
	light text-white destructive/90 background card
	dark text-white destructive/90 background card
	dark text-foreground input/30 background card
	dark text-accent-foreground input/50 background card
	dark text-accent-foreground accent/50 background card
	both text-accent-foreground accent popover
	both text-muted-foreground accent popover
	both text-destructive - background card popover
	light text-destructive destructive/10 popover
	dark text-destructive destructive/20 popover
	both text-destructive/90 - card
	dark text-muted-foreground input/30 background card
	dark text-muted-foreground input/50 background card
	light text-foreground/60 muted card
	dark text-foreground input/30 muted
	light text-muted-foreground primary/5 background card
	dark text-muted-foreground primary/10 background card
	both text-background foreground card
	both text-sidebar-foreground/70 - sidebar
	both text-sidebar-accent-foreground sidebar-accent sidebar
	both border-input - background card
	both border-ring - background card
	light bg-primary - background card
	dark bg-primary input/30 background card
	dark bg-input/80 - background card
	both bg-primary primary/20 card
	both bg-primary muted card
	both bg-chart-1 - card
	both bg-chart-2 - card
	both bg-chart-3 - card
	both bg-chart-4 - card
	both bg-chart-5 - card
	both text-primary-foreground primary/80 background card
	light text-destructive destructive/10 background card
	dark text-destructive destructive/20 background card
	light text-destructive destructive/20 background card
	dark text-destructive destructive/30 background card
	both text-muted-foreground input/30 popover
	both text-muted-foreground input/30 background card
	both text-muted-foreground input/50 background card`;

export const PAINTED = TABLE.trim()
	.split("\n")
	.flatMap(line => {
		const [modes, front, fill, ...backdrops] = line.trim().split(" ");
		return (modes === "both" ? ["light", "dark"] : [modes]).flatMap(mode =>
			backdrops.map(backdrop => ({
				mode,
				front,
				fill: fill === "-" ? undefined : fill,
				backdrop,
				isText: front.startsWith("text-"),
			})),
		);
	});

export const isPrimaryHover = ({ mode, fill }) => mode === "light" && /^primary\/[89]0$/.test(fill);

const bytesOf = color =>
	new Color(color).to("srgb").coords.map(x => Math.round(255 * Math.min(Math.max(x, 0), 1)));

/** The 8-bit colour of `name` or `name/90` over another. */
export function painted(roles, layer, under = [0, 0, 0]) {
	const [name, percent = 100] = layer.split("/");
	return bytesOf(roles[name] ?? name).map((x, i) =>
		Math.round((percent * x + (100 - percent) * under[i]) / 100),
	);
}

/** A pair's ratio in a theme, where `text-primary` and `text-destructive` take their own roles. */
export function ratioIn(theme, { mode, front, fill, backdrop }) {
	const ground = painted(theme[mode], fill ?? backdrop, painted(theme[mode], backdrop));
	const layer = front.replace(/^text-(primary|destructive)(?!-)/, "text-$1-text").replace(/^\w+-/, "");
	return ratioOfBytes(painted(theme[mode], layer, ground), ground);
}

/** Machado's simulations, from culori's copy of the matrices, applied to linear light as the paper has it. */
export function simulated(color, filter) {
	const [r, g, b] = color.srgb_linear;
	const seen = filter(1)({ mode: "rgb", r, g, b });
	return new Color(
		"srgb-linear",
		[seen.r, seen.g, seen.b].map(x => Math.min(Math.max(x, 0), 1)),
	);
}

export const BRANDS =
	"#2563eb #e11d48 #16a34a #ec4899 #14b8a6 #f97316 #facc15 #7c3aed #0ea5e9 #0f172a #78716c #a3e635".split(
		" ",
	);
