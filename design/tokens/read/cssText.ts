/** The name of the one function that `text` consists of, in lower case, and what stands between its commas. */
export function callIn(text: string): { name: string; args: string[] } | undefined {
	const [, name, inner] = /^([\w-]+)\((.*)\)$/s.exec(text.trim()) ?? [];
	if (name === undefined) {
		return undefined;
	}
	const args = [];
	let [depth, start] = [0, 0];
	for (const { 0: mark, index } of inner.matchAll(/[(){},]/g)) {
		depth += "({".includes(mark) ? 1 : mark === "," ? 0 : -1;
		if (depth < 0) {
			return undefined;
		}
		if (mark === "," && depth === 0) {
			args.push(inner.slice(start, index).trim());
			start = index + 1;
		}
	}
	return { name: name.toLowerCase(), args: [...args, inner.slice(start).trim()] };
}
