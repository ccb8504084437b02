import Color from "colorjs.io";
import { commandLine } from "../../tools/cli/commandLine.js";
import { fieldOf } from "./controls.js";
import { byId, copy, element } from "./dom.js";
import type { AnyTheme } from "./read.js";
import { DEFAULTS, SEEDS, type State, type TextName } from "./state.js";

const FILE_NAMES: Record<string, string> = {
	json: "theme.tokens.json",
	android: "colors.xml",
	swift: "Tokens.swift",
};

const dialog = byId<HTMLDialogElement>("export-dialog");
const output = byId<HTMLTextAreaElement>("export");
let fileName = "";

function colorsIn(node: object): Color[] {
	return node instanceof Color ? [node] : Object.values(node).flatMap(colorsIn);
}

/** What a format or a notation that holds only a narrower gamut does to a theme. */
function lossOf({ tokens }: AnyTheme, target: string | undefined): string {
	const limit = { hex: "srgb", android: "srgb", p3: "p3", swift: "p3" }[target ?? ""];
	const count = limit ? colorsIn(tokens.tree).filter(color => !color.inGamut(limit)).length : 0;
	const gamut = limit === "p3" ? "Display P3" : "sRGB";
	return count > 0
		? `This export holds only ${gamut}, so ${count} of the colours are made less vivid. A stylesheet in OKLCh keeps them.`
		: "";
}

/** The export, and the command that prints the same. Without a theme, there is none. */
export function showExport(theme: AnyTheme | undefined, state: State): void {
	byId<HTMLButtonElement>("open-export").disabled = !theme;
	if (!theme || !dialog.open) {
		dialog.close();
		output.value = byId("command").textContent = "";
		return;
	}
	const [format, night] = state.format.split("-");
	const isStylesheet = !(format in FILE_NAMES);
	const changed = (name: TextName): string | undefined =>
		state[name] === DEFAULTS[name] ? undefined : state[name].trim() || undefined;
	const style = {
		format: (changed("notation") ?? (changed("gamut") && "oklch")) as "hex" | "oklch" | "p3" | undefined,
		darkSelector: state.dark === "class" ? ".dark" : undefined,
		lightDark: state.dark === "light-dark",
	};
	const command = commandLine(["theme", state.brand.trim()], {
		...Object.fromEntries((["contrast", ...SEEDS, "gamut"] as const).map(name => [name, changed(name)])),
		"adjust-brand": state["adjust-brand"] !== "",
		color: state.color.map(([name, color]) => `${name}=${color.trim()}`),
		format,
		...(isStylesheet && {
			notation: changed("notation"),
			"dark-selector": style.darkSelector,
			"light-dark": style.lightDark,
		}),
		mode: night && "dark",
	});
	const { tokens } = theme;
	const text =
		format === "android"
			? tokens.android()[night ? "night" : "day"]
			: tokens[format as "css"](isStylesheet ? style : {});

	fileName = FILE_NAMES[format] ?? "theme.css";
	["notation", "dark"].forEach(name => (fieldOf(name).disabled = !isStylesheet));
	byId("command").textContent = command;
	byId("loss").textContent = lossOf(theme, isStylesheet ? style.format : format);
	output.value = isStylesheet || format === "swift" ? `/* ${command} */\n${text}` : text;
}

export function createExport(onOpen: () => void): void {
	byId("open-export").addEventListener("click", () => {
		dialog.showModal();
		onOpen();
	});
	byId("close-export").addEventListener("click", () => dialog.close());
	byId("copy").addEventListener("click", () => copy(output.value, byId("copied"), "the export"));
	byId("copy-command").addEventListener("click", () =>
		copy(byId("command").textContent, byId("copied"), "the command"),
	);
	byId("download").addEventListener("click", () => {
		const href = URL.createObjectURL(new Blob([output.value]));
		element("a", { href, download: fileName }).click();
		URL.revokeObjectURL(href);
	});
}
