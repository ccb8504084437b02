// shadcn/ui's stock themes (MIT, © shadcn): "neutral" for Tailwind 4, and "slate" for Tailwind 3.

const NEUTRAL =
	`background 1 0.145, foreground 0.145 0.985, card 1 0.205, card-foreground 0.145 0.985, popover 1 0.205,
	popover-foreground 0.145 0.985, primary 0.205 0.922, primary-foreground 0.985 0.205, secondary 0.97 0.269,
	secondary-foreground 0.205 0.985, muted 0.97 0.269, muted-foreground 0.556 0.708, accent 0.97 0.269,
	accent-foreground 0.205 0.985, ring 0.708 0.556, sidebar 0.985 0.205, sidebar-foreground 0.145 0.985,
	sidebar-accent 0.97 0.269, sidebar-accent-foreground 0.205 0.985`
		.split(",")
		.map(row => row.trim().split(" "))
		.map(([name, ...grays]) => [name, ...grays.map(l => `oklch(${l} 0 0)`)])
		.concat([
			["destructive", "oklch(0.577 0.245 27.325)", "oklch(0.704 0.191 22.216)"],
			["border", "oklch(0.922 0 0)", "oklch(1 0 0 / 10%)"],
			["input", "oklch(0.922 0 0)", "oklch(1 0 0 / 15%)"],
		]);

const SLATE = [
	["background", "0 0% 100%", "222.2 84% 4.9%"],
	["foreground", "222.2 84% 4.9%", "210 40% 98%"],
	["card", "0 0% 100%", "222.2 84% 4.9%"],
	["card-foreground", "222.2 84% 4.9%", "210 40% 98%"],
	["primary", "222.2 47.4% 11.2%", "210 40% 98%"],
	["primary-foreground", "210 40% 98%", "222.2 47.4% 11.2%"],
	["muted", "210 40% 96.1%", "217.2 32.6% 17.5%"],
	["muted-foreground", "215.4 16.3% 46.9%", "215 20.2% 65.1%"],
	["destructive", "0 84.2% 60.2%", "0 62.8% 30.6%"],
	["destructive-foreground", "210 40% 98%", "210 40% 98%"],
];

const linesOf = (rows, column) => rows.map(row => `\t--${row[0]}: ${row[column]};\n`).join("");

/** The Tailwind 4 stylesheet, with its dark values inside `dark`, a list of preludes. */
export function stock4(dark = [".dark"]) {
	const colors = NEUTRAL.map(([name]) => `\t--color-${name}: var(--${name});\n`).join("");
	const darkBlock = `${dark.join(" {\n")} {\n${linesOf(NEUTRAL, 2)}${"}\n".repeat(dark.length)}`;
	return `@import "tailwindcss";\n\n@theme inline {\n${colors}}\n\n:root {\n${linesOf(NEUTRAL, 1)}}\n\n${darkBlock}`;
}

export const STOCK_3 = `@tailwind base;\n@tailwind utilities;\n\n@layer base {\n:root {\n${linesOf(SLATE, 1)}}\n.dark {\n${linesOf(SLATE, 2)}}\n}\n`;
