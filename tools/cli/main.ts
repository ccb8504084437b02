#!/usr/bin/env node
import { oneLine } from "./print.js";
import { run } from "./run.js";

// A reader such as `head` may close the pipe early. That does not change the exit status.
for (const stream of [process.stdout, process.stderr]) {
	stream.on("error", (error: NodeJS.ErrnoException) => {
		if (error.code !== "EPIPE") {
			process.exitCode ||= 1;
		}
	});
}

process.exitCode = await run(process.argv.slice(2), {
	out: text => process.stdout.write(text),
	error: text => process.stderr.write(text),
	progress: process.stderr.isTTY
		? (text): unknown =>
				process.stderr.write(`\r\u001b[K${oneLine(text).slice(0, process.stderr.columns - 1)}`)
		: undefined,
	hasColor: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb",
});
