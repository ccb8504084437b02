import { coded } from "../../../support/errors.js";
import {
	identityOfFile,
	identityOfStandardInput,
	linkChain,
	refuseToWrite,
	statOf,
} from "../../files/index.js";
import { pathArgument, type Values } from "../command.js";

/** Where `--out` or `--report` leads. A device, such as `/dev/null` or a pipe, can only be added to. */
export type Destination = { kind: "stdout" | "stderr" } | { kind: "device" | "path"; path: string };

const STREAM = /^\/(?:dev\/(stdout|stderr)|(?:dev|proc\/(?:self|\d+))\/fd\/(\d+))$/;

export function destinationOf(out: string | undefined, option = "--out"): Destination {
	if (out === undefined || out === "-") {
		return { kind: "stdout" };
	}
	if (out === "") {
		throw coded("HELMLAB_INVALID_ARGUMENT", new Error(`${option} needs a path`));
	}
	const path = pathArgument(out);
	const stats = statOf(path);
	// `/dev/stdout` and `/dev/fd/1` are links to the file that the shell redirected to. They are written as streams, so
	// that that file is not replaced.
	const [, name, number] =
		(stats ? linkChain(path) : [path]).map(step => STREAM.exec(step)).find(Boolean) ?? [];
	if (name === "stdout" || number === "1") {
		return { kind: "stdout" };
	}
	if (name === "stderr" || number === "2") {
		return { kind: "stderr" };
	}
	const isDevice = number !== undefined || (stats && !stats.isFile() && !stats.isDirectory());
	return { kind: isDevice ? "device" : "path", path };
}

/** The path of the file or the folder that `--out` names, if it names one. */
export function outPathOf(values: Values): string | undefined {
	const destination = destinationOf(values.out);
	return destination.kind === "path" ? destination.path : undefined;
}

/** Refuses an output that is also an input, or another output, under any name. */
export function requireDistinct(outputs: string[], inputs: (string | 0)[]): void {
	const identityOfInput = (input: string | 0): string =>
		input === 0 ? identityOfStandardInput() : identityOfFile(input);
	const read = new Set(outputs.length > 0 ? inputs.map(identityOfInput) : []);
	outputs.map(identityOfFile).forEach((identity, i, all) => {
		if (read.has(identity) || all.indexOf(identity) < i) {
			refuseToWrite(
				outputs[i],
				read.has(identity) ? "it is one of the files that were read" : "two outputs would go there",
			);
		}
	});
}
