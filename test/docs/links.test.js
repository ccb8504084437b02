import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect } from "chai";
import { PAGES, textOfPage } from "../helpers/manual.js";
import { ROOT } from "../helpers/project.js";

const linksIn = page =>
	[...textOfPage(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].map(([link, file, anchor]) => ({
		link,
		target: file ? posix.join(posix.dirname(page), file) : page,
		anchor,
	}));

/** As GitHub makes them: a heading that comes again gets a number. */
function anchorsIn(page) {
	const slugs = (textOfPage(page).match(/(?<=^#+ ).*/gm) ?? []).map(heading =>
		heading
			.toLowerCase()
			.replace(/[^\w -]/g, "")
			.replaceAll(" ", "-"),
	);
	const numbered = slugs.map((slug, i) =>
		`${slug}-${slugs.slice(0, i).filter(other => other === slug).length}`.replace(/-0$/, ""),
	);
	return [...numbered, ...(textOfPage(page).match(/(?<=<a id=")[^"]+/g) ?? [])];
}

describe("the manual's links", () => {
	for (const page of PAGES) {
		it(`lead from ${page} to files and headings that exist`, () => {
			for (const { link, target, anchor } of linksIn(page)) {
				expect(existsSync(join(ROOT, target)), link).to.equal(true);
				expect(anchor === undefined || anchorsIn(target).includes(anchor), link).to.equal(true);
			}
		});
	}

	it("lead from the README to every page", () => {
		expect(linksIn("README.md").map(({ target }) => target)).to.include.members(
			PAGES.filter(page => /^docs\/(?!reference\/api)/.test(page)),
		);
	});
});
