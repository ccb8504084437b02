import type Color from "colorjs.io";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { asciiWords, named } from "../names.js";
import type { Token } from "../token.js";

export interface SwiftOptions {
	/** The enum that holds the colours. Defaults to `"Tokens"`. */
	name?: string | undefined;
}

const KEYWORDS =
	`as associatedtype await break case catch class continue default defer deinit do else enum extension
	fallthrough false fileprivate for func guard if import in inout internal is let nil operator precedencegroup private
	protocol public repeat rethrows return static struct subscript super switch throw throws true try typealias var where
	while`.split(/\s+/);

/** Types that Swift reserves, or that the file itself uses. */
const TYPES = ["Any", "Color", "NSColor", "Protocol", "Self", "Swift", "SwiftUI", "Type", "UIColor"];

export const TWO_MODES = `
private extension Color {
    init(light: Color, dark: Color) {
        #if os(watchOS)
        self = dark
        #elseif canImport(UIKit)
        self.init(uiColor: UIColor { UIColor($0.userInterfaceStyle == .dark ? dark : light) })
        #else
        self.init(nsColor: NSColor(name: nil) { NSColor($0.bestMatch(from: [.aqua, .darkAqua]) == .darkAqua ? dark : light) })
        #endif
    }
}
`;

function memberName(path: string[]): string {
	// An underscore keeps `gray.1.0` apart from `gray.10`.
	const name = asciiWords(path).reduce((start, word) =>
		/\d$/.test(start) && /^\d/.test(word)
			? `${start}_${word}`
			: start + word[0].toUpperCase() + word.slice(1),
	);
	// A name may not start with a digit. `self` and `init` keep their meaning after a dot, even in backticks.
	if (/^(\d|self$|init$)/.test(name)) {
		return `_${name}`;
	}
	return KEYWORDS.includes(name) ? `\`${name}\`` : name;
}

function literal(color: Color): string {
	const [red, green, blue, opacity] = [...gamutMap(color, "p3").coords, color.alpha].map(x =>
		Number((x ?? 0).toFixed(6)),
	);
	return `Color(.displayP3, red: ${red}, green: ${green}, blue: ${blue}, opacity: ${opacity})`;
}

function value({ light, dark }: Token): string {
	return dark
		? `Color(\n        light: ${literal(light)},\n        dark: ${literal(dark)}\n    )`
		: literal(light);
}

export function writeSwift(tokens: Token[], { name = "Tokens" }: SwiftOptions): string {
	if (typeof name !== "string" || !/^[A-Z]\w*$/.test(name) || TYPES.includes(name)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`name must be a Swift type name that is free, such as "Tokens", not ${show(name)}`),
		);
	}
	const members = named(tokens, "Swift", memberName).map(
		([id, token]) => `    public static let ${id} = ${value(token)}\n`,
	);
	return `import SwiftUI\n\npublic enum ${name} {\n${members.join("")}}\n${tokens.some(token => token.dark) ? TWO_MODES : ""}`;
}
