// Prints two colours' Helmlab coordinates and their difference: npm start -- "#3b82f6" "oklch(0.65 0.18 260)"
import Color from "colorjs.io";
import "colorjs-helmlab";

function read(text) {
	try {
		const color = new Color(text);
		return {
			text,
			color,
			forms: ["helmlab-metric", "helmlab", "helmlch", "helmgen", "helmgenlch"].map(id => color.to(id)),
		};
	} catch (error) {
		console.error(`"${text}" is not a colour. ${error.message}`);
		process.exit(1);
	}
}

const [first = "#3b82f6", second = "#4c8af7", ...rest] = process.argv.slice(2);
if (rest.length > 0) {
	console.error('Give at most two colours, each in quotes: npm start -- "#3b82f6" "rgb(76 138 247)"');
	process.exit(1);
}

const [one, two] = [first, second].map(read);
for (const { text, forms } of [one, two]) {
	console.log([text, ...forms].join("\n  "));
}
console.log(`ΔE Helmlab    ${one.color.deltaE(two.color, "helmlab").toFixed(5)}  (0 to 0.15)`);
console.log(`ΔE CIEDE2000  ${one.color.deltaE(two.color, "2000").toFixed(2)}`);
