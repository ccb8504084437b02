import ts from "typescript";

const { SyntaxKind } = ts;

const SWAPS = {
	"+": "-",
	"-": "+",
	"*": "/",
	"/": "*",
	"**": "*",
	"<": ">=",
	"<=": ">",
	">": "<=",
	">=": "<",
	"===": "!==",
	"!==": "===",
	"&&": "||",
	"||": "&&",
	"??": "&&",
};
const METHOD_SWAPS = {
	min: "max",
	max: "min",
	some: "every",
	every: "some",
	find: "findLast",
	findLast: "find",
	floor: "ceil",
};

function isMessage(node) {
	return ts.findAncestor(
		node,
		parent => ts.isNewExpression(parent) && /Error$/.test(parent.expression.getText()),
	);
}

/** Each change to one node: the node to replace, and its new text. */
function changesOf(node) {
	if (ts.isBinaryExpression(node)) {
		const swapped = SWAPS[node.operatorToken.getText()];
		return swapped ? [[node, `((${node.left.getText()}) ${swapped} (${node.right.getText()}))`]] : [];
	}
	if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
		return ["true", "false"].map(text => [node.condition ?? node.expression, text]);
	}
	if (
		ts.isPrefixUnaryExpression(node) &&
		[SyntaxKind.ExclamationToken, SyntaxKind.MinusToken].includes(node.operator)
	) {
		return [[node, `(${node.operand.getText()})`]];
	}
	if (ts.isPropertyAccessExpression(node) && Object.hasOwn(METHOD_SWAPS, node.name.text)) {
		return [[node.name, METHOD_SWAPS[node.name.text]]];
	}
	if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword) {
		return [[node, `${node.kind === SyntaxKind.FalseKeyword}`]];
	}
	if (ts.isNumericLiteral(node)) {
		const value = Number(node.text);
		return [[node, `${Number.isInteger(value) && value < 10 ? value + 1 : value * 1.5}`]];
	}
	if (ts.isStringLiteral(node) && node.text !== "" && !isMessage(node)) {
		return [[node, '""']];
	}
	return ts.isExpressionStatement(node) && ts.isCallExpression(node.expression) ? [[node, ";"]] : [];
}

/** Every small fault that can be put into a TypeScript file. */
export function mutantsOf(path, source) {
	const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
	const mutants = [];
	function visit(node) {
		if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
			return;
		}
		for (const [target, text] of changesOf(node)) {
			const [start, end] = [target.getStart(), target.getEnd()];
			const line = file.getLineAndCharacterOfPosition(start).line + 1;
			const label = `${path}:${line}  ${target.getText()}  →  ${text}`.replace(/\s*\n\s*/g, " ");
			mutants.push({ path, label, apply: () => source.slice(0, start) + text + source.slice(end) });
		}
		ts.forEachChild(node, visit);
	}
	visit(file);
	return mutants;
}
