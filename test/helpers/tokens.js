import { TokenExporter } from "colorjs-helmlab/design";

export const C = ($value, rest) => ({ $type: "color", $value, ...rest });

/** Names and hex values. A token with two modes has both, joined by a space. */
export function hexOf(tokens) {
	const [light, dark] = ["light", "dark"].map(mode => JSON.parse(tokens.json({ format: "hex", mode })));
	return Object.fromEntries(
		Object.entries(light).map(([name, x]) => [name, x === dark[name] ? x : `${x} ${dark[name]}`]),
	);
}

export const read = (...args) => hexOf(TokenExporter.fromJSON(...args));

export const skippedOf = tokens => tokens.skipped.map(({ path }) => path.join("."));
