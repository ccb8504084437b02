// What shadcn/ui's components paint, from their class names at commit 1773ecf of shadcn-ui/ui.

import { pairsOf, type Pair, type PairRow } from "./pairs.js";

export const STYLES = ["new-york", "nova", "maia", "luma"] as const;

/** A style of shadcn/ui's components, as `components.json` names it. */
export type ShadcnStyle = "new-york" | "nova" | "maia" | "luma";

/** `"tailwind-3"` stands for the older components that Tailwind 3 apps have. They write `destructive-foreground` for `white`. */
export type Components = ShadcnStyle | "tailwind-3";

export interface PaintedPair extends Pair {
	paintedBy: readonly Components[];
}

const CURRENT: readonly Components[] = STYLES;
const ALL: Components[] = [...STYLES, "tailwind-3"];
/** The components with a solid destructive button. */
const NEW_YORK: Components[] = ["new-york", "tailwind-3"];
/** The styles with a tinted destructive button. */
const TINTED: Components[] = ["nova", "maia", "luma"];
/** The styles that draw a border round each field. Luma fills it instead. */
const BORDERED: Components[] = ["new-york", "nova", "maia"];

const PAGE = "background card";

const ROWS: [paintedBy: readonly Components[], ...PairRow][] = [
	[ALL, "body text", "both", "text", "foreground", "", "background card muted"],
	[ALL, "card text", "both", "text", "card-foreground", "", "card"],
	[ALL, "description", "both", "text", "muted-foreground", "", "background card popover"],
	[ALL, "selected row", "both", "text", "muted-foreground", "muted", "card"],
	[ALL, "row hover", "both", "text", "muted-foreground", "muted/50", PAGE],
	[ALL, "button", "both", "text", "primary-foreground", "primary", "card"],
	[NEW_YORK, "button hover", "both", "text", "primary-foreground", "primary/90", PAGE],
	[ALL, "link button", "both", "text", "primary", "", PAGE],
	[ALL, "secondary button", "both", "text", "secondary-foreground", "secondary", "card"],
	[ALL, "secondary hover", "both", "text", "secondary-foreground", "secondary/80", PAGE],
	[NEW_YORK, "destructive button", "light", "text", "white", "destructive", "card"],
	[["new-york"], "destructive button", "dark", "text", "white", "destructive/60", PAGE],
	[NEW_YORK, "destructive hover", "light", "text", "white", "destructive/90", PAGE],
	[["new-york"], "link badge hover", "dark", "text", "white", "destructive/90", PAGE],
	[CURRENT, "outline button", "dark", "text", "foreground", "input/30", PAGE],
	[["new-york"], "outline hover", "dark", "text", "accent-foreground", "input/50", PAGE],
	[["new-york"], "ghost hover", "dark", "text", "accent-foreground", "accent/50", PAGE],
	[ALL, "menu hover", "both", "text", "accent-foreground", "accent", "popover"],
	[ALL, "menu shortcut", "both", "text", "muted-foreground", "accent", "popover"],
	[ALL, "error text", "both", "text", "destructive", "", "background card popover"],
	[CURRENT, "menu Delete hover", "light", "text", "destructive", "destructive/10", "popover"],
	[CURRENT, "menu Delete hover", "dark", "text", "destructive", "destructive/20", "popover"],
	[CURRENT, "alert description", "both", "text", "destructive/90", "", "card"],
	[BORDERED, "placeholder", "dark", "text", "muted-foreground", "input/30", PAGE],
	[CURRENT, "select hover", "dark", "text", "muted-foreground", "input/50", PAGE],
	[CURRENT, "inactive tab", "light", "text", "foreground/60", "muted", "card"],
	[CURRENT, "active tab", "dark", "text", "foreground", "input/30", "muted"],
	[BORDERED, "choice card description", "light", "text", "muted-foreground", "primary/5", PAGE],
	[BORDERED, "choice card description", "dark", "text", "muted-foreground", "primary/10", PAGE],
	[ALL, "tooltip", "both", "text", "background", "foreground", "card"],
	[ALL, "sidebar label", "both", "text", "sidebar-foreground/70", "", "sidebar"],
	[ALL, "sidebar active", "both", "text", "sidebar-accent-foreground", "sidebar-accent", "sidebar"],
	[[...BORDERED, "tailwind-3"], "input border", "both", "border", "input", "", PAGE],
	[ALL, "focus border", "both", "border", "ring", "", PAGE],
	[ALL, "switch on", "light", "fill", "primary", "", PAGE],
	[BORDERED, "radio dot", "dark", "fill", "primary", "input/30", PAGE],
	[BORDERED, "switch off", "dark", "fill", "input/80", "", PAGE],
	[NEW_YORK, "progress", "both", "fill", "primary", "primary/20", "card"],
	[ALL, "slider", "both", "fill", "primary", "muted", "card"],
	[ALL, "chart", "both", "fill", "chart-1", "", "card"],
	[ALL, "chart", "both", "fill", "chart-2", "", "card"],
	[ALL, "chart", "both", "fill", "chart-3", "", "card"],
	[ALL, "chart", "both", "fill", "chart-4", "", "card"],
	[ALL, "chart", "both", "fill", "chart-5", "", "card"],
	[TINTED, "button hover", "both", "text", "primary-foreground", "primary/80", PAGE],
	[TINTED, "destructive button", "light", "text", "destructive", "destructive/10", PAGE],
	[TINTED, "destructive button", "dark", "text", "destructive", "destructive/20", PAGE],
	[TINTED, "destructive hover", "light", "text", "destructive", "destructive/20", PAGE],
	[TINTED, "destructive hover", "dark", "text", "destructive", "destructive/30", PAGE],
	[["nova", "maia"], "command placeholder", "both", "text", "muted-foreground", "input/30", "popover"],
	[["maia"], "placeholder", "both", "text", "muted-foreground", "input/30", PAGE],
	[["luma"], "placeholder", "both", "text", "muted-foreground", "input/50", PAGE],
	[["luma", "maia"], "typed text", "both", "text", "foreground", "input/50", PAGE],
	[["luma"], "chip", "light", "text", "foreground", "input", "card"],
	[["luma"], "chip", "dark", "text", "foreground", "input/60", "card"],
	[TINTED, "key in a tooltip", "light", "text", "background", "background/20", "foreground"],
	[TINTED, "key in a tooltip", "dark", "text", "background", "background/10", "foreground"],
	[ALL, "popover text", "both", "text", "popover-foreground", "", "popover"],
	[ALL, "sidebar text", "both", "text", "sidebar-foreground", "", "sidebar"],
	[["luma"], "checkbox", "both", "fill", "input/90", "", PAGE],
	[CURRENT, "invalid border", "both", "border", "destructive", "", PAGE],
	[["tailwind-3"], "destructive hover", "dark", "text", "white", "destructive/90", PAGE],
];

export const PAINTED: PaintedPair[] = ROWS.flatMap(([paintedBy, ...row]) =>
	pairsOf([row]).map(pair => ({ ...pair, paintedBy })),
);
