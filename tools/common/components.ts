// The CSS of a Vue, Svelte or Astro component.

/** A comment or a script may hold the text `<style>`, so those are matched too, and passed over. */
const BLOCK =
	/<!--[^]*?-->|^---$[^]*?^---$|<script\b[^]*?<\/script\s*>|(<style\b(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)<\/style\s*>/gim;

export function isComponentPath(path: string): boolean {
	return /\.(vue|svelte|astro)$/i.test(path);
}

/** A component's text with spaces in place of all but its `<style>` blocks, so that each offset and line is still the file's. */
export function stylesOfComponent(text: string): string {
	const blank = (part: string): string => part.replace(/[^\r\n]/g, " ");
	let css = "";
	for (const { index, 1: tag, 2: content } of text.matchAll(BLOCK)) {
		if (tag) {
			// An indented syntax cannot be parsed. Its name is left as a stray word, which the reader reports.
			const [, indented] = /\blang=["']?(sass|styl(us)?)\b/.exec(tag) ?? [];
			const head = indented ? `${indented};`.padEnd(tag.length) : blank(tag);
			css += blank(text.slice(css.length, index)) + head + (indented ? blank(content) : content);
		}
	}
	return css + blank(text.slice(css.length));
}
