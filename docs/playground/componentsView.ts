import { byId, element, written } from "./dom.js";
import markup from "./preview.html";
import { addedOf } from "./state.js";
import { noticeElement } from "./warnings.js";

/** Made once, so that what is typed or pressed in the components outlasts a change of theme. */
const apps = ["light", "dark"].map(mode => {
	const app = element("template", { innerHTML: markup }).content.firstElementChild;
	app.classList.add(mode);
	app.style.colorScheme = mode;
	app.querySelector("h2").textContent = mode === "light" ? "Light" : "Dark";
	for (const tab of app.querySelectorAll(".tab")) {
		tab.addEventListener("click", () =>
			[...tab.parentNode.children].forEach(other => (other.ariaPressed = `${other === tab}`)),
		);
	}
	byId("interfaces").append(app);
	return [mode, app];
});

function badgesOf(name, roles) {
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

export function showComponents(result, state, notices, change) {
	for (const [mode, app] of apps) {
		for (const [role, color] of Object.entries(result[mode])) {
			app.style.setProperty(`--${role}`, written(color));
		}
		app
			.querySelector("[data-added]")
			.replaceChildren(...addedOf(state).flatMap(([name]) => badgesOf(name, result[mode])));
		for (const slot of app.querySelectorAll("[data-warnings]")) {
			const here = notices.filter(notice => notice.mode === mode && notice.place === slot.dataset.warnings);
			slot.replaceChildren(...here.map(notice => noticeElement(notice, change)));
		}
	}
}
