import { realpathSync } from "node:fs";
import { survey, type SurveyOptions } from "../../design/check/run.js";
import { fix, type Fixed } from "../../design/check/fix/fix.js";
import type { Survey } from "../../design/check/survey.js";
import type { TokenFile } from "../../design/tokens/read/parse.js";
import { memoized } from "../../support/collections.js";
import { statOf } from "../../support/files/stat.js";
import { readFile } from "../read/files.js";
import { encodedLike } from "../write/encoding.js";

/** Standard input is no file. A package that is linked into `node_modules` is left alone by either of its paths. */
function canEdit(file: string): boolean {
	return (
		statOf(file)?.isFile() === true &&
		![file, realpathSync(file)].some(path => /(^|[\\/])node_modules[\\/]/.test(path))
	);
}

/** Works out `--fix`, and the new bytes of each stylesheet. It writes nothing. */
export function fixFiles(
	first: Survey,
	files: Map<string, Buffer>,
	options: SurveyOptions,
): Fixed & { contents: Map<string, Buffer> } {
	function surveyWith(texts: Map<string, string>): Survey {
		const edited = new Map(
			[...files].map(([name, content]): [string, TokenFile] => [name, texts.get(name) ?? content]),
		);
		return survey(edited, {
			...options,
			load: path => texts.get(path) ?? (options.load?.(path) as TokenFile),
		});
	}
	const fixed = fix(first, surveyWith, memoized(canEdit));
	return {
		...fixed,
		contents: new Map([...fixed.texts].map(([file, text]) => [file, encodedLike(readFile(file), text)])),
	};
}
