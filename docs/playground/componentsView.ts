import type Color from "colorjs.io";
import { all, byId, element, written } from "./dom.js";
import markup from "./preview.html";
import type { AnyTheme } from "./read.js";
import type { Change, State } from "./state.js";
import { noticeElement, type Notice } from "./warnings.js";

function pressOneOf(buttons: HTMLElement[]): void {
	for (const button of buttons) {
		button.addEventListener("click", () =>
			buttons.forEach(other => (other.ariaPressed = `${other === button}`)),
		);
	}
}

/** Made once, so that what is typed or pressed in the components outlasts a change of theme. */
const apps = (["light", "dark"] as const).map(mode => {
	const app = element("template", { innerHTML: markup }).content.firstElementChild as HTMLElement;
	app.classList.add(mode);
	app.style.colorScheme = mode;
	all("h2", app)[0].textContent = mode === "light" ? "Light" : "Dark";
	pressOneOf(all(".tab", app));
	byId("interfaces").append(app);
	return { mode, app };
});

export function createComponents(change: Change): void {
	for (const button of all<HTMLButtonElement>("#modes button")) {
		button.addEventListener("click", () => change({ mode: button.value }));
	}
}

function badgesOf(name: string, roles: Record<string, Color>): HTMLElement[] {
	return [
		[name, `${name}-foreground`],
		[`${name}-soft`, `${name}-text`],
	].map(([fill, text]) =>
		element(
			"span",
			{ className: "badge", style: { background: written(roles[fill]), color: written(roles[text]) } },
			fill,
		),
	);
}

export function showComponents(theme: AnyTheme, state: State, notices: Notice[], change: Change): void {
	for (const button of all<HTMLButtonElement>("#modes button")) {
		button.ariaPressed = `${(button.value === "dark") === (state.mode === "dark")}`;
	}
	for (const { mode, app } of apps) {
		for (const [role, color] of Object.entries(theme[mode])) {
			app.style.setProperty(`--${role}`, written(color));
		}
		all("[data-added]", app)[0].replaceChildren(
			...state.color.flatMap(([name]) => badgesOf(name, theme[mode])),
		);
		for (const slot of all("[data-warnings]", app)) {
			const here = notices.filter(notice => notice.mode === mode && notice.place === slot.dataset.warnings);
			slot.replaceChildren(...here.map(notice => noticeElement(notice, change)));
		}
	}
}
