import { commandLine } from "../../tools/cli/commandLine.ts";
import { byId, copy, element } from "./dom.js";
import { DEFAULTS, SEEDS } from "./state.js";

const FILE_NAMES = { json: "theme.tokens.json", android: "colors.xml", swift: "Tokens.swift" };

const dialog = document.querySelector("dialog");
let fileName;

/** The export, and the command that prints the same. */
export function showExport({ tokens }, state) {
	const [format, night] = state.format.split("-");
	const isStylesheet = !(format in FILE_NAMES);
	const changed = name => (state[name] === DEFAULTS[name] ? undefined : state[name].trim() || undefined);
	const style = isStylesheet && {
		format: changed("notation") ?? (changed("gamut") && "oklch"),
		darkSelector: state.dark === "class" ? ".dark" : undefined,
		lightDark: state.dark === "light-dark",
	};
	const command = commandLine(["theme", state.brand.trim()], {
		...Object.fromEntries(["contrast", ...SEEDS, "gamut"].map(name => [name, changed(name)])),
		"adjust-brand": state["adjust-brand"] !== "",
		color: state.color,
		format,
		...(style && {
			notation: changed("notation"),
			"dark-selector": style.darkSelector,
			"light-dark": style.lightDark,
		}),
		mode: night && "dark",
	});
	const text = format === "android" ? tokens.android()[night ?? "day"] : tokens[format](style || {});

	fileName = FILE_NAMES[format] ?? "theme.css";
	["notation", "dark"].forEach(name => (byId("controls").elements[name].disabled = !isStylesheet));
	byId("command").textContent = command;
	byId("export").value = isStylesheet || format === "swift" ? `/* ${command} */\n${text}` : text;
}

export const isExportOpen = () => dialog.open;

export function createExport(onOpen) {
	byId("open-export").addEventListener("click", () => {
		dialog.showModal();
		onOpen();
	});
	byId("close-export").addEventListener("click", () => dialog.close());
	byId("copy").addEventListener("click", () => copy(byId("export").value, byId("copied"), "the export"));
	byId("copy-command").addEventListener("click", () =>
		copy(byId("command").textContent, byId("copied"), "the command"),
	);
	byId("download").addEventListener("click", () => {
		const href = URL.createObjectURL(new Blob([byId("export").value]));
		element("a", { href, download: fileName }).click();
		URL.revokeObjectURL(href);
	});
}
