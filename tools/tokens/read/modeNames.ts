import type { OptionNames } from "../../design/index.js";

/** Whether a caller's `wanted` names this theme, or this file or set or a folder that it lies in. */
export function isNamed(name: string, wanted: string): boolean {
	const tidy = (text: string): string =>
		text
			.toLowerCase()
			.replace(/^\.\/|\/$/g, "")
			.replace(/(\.tokens)?(\.(json[5c]?|css))?$/, "");
	return `/${tidy(name)}/`.includes(`/${tidy(wanted)}/`);
}

export function modesAdvice({ modes }: OptionNames): string {
	return `Say which is light and which is dark with ${modes}`;
}
