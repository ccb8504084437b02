#!/usr/bin/env node
import { run } from "./run.js";

// A reader such as `head` may close the pipe early. That does not change the exit status.
for (const stream of [process.stdout, process.stderr]) {
	stream.on("error", (error: NodeJS.ErrnoException) => {
		if (error.code !== "EPIPE") {
			process.exitCode ||= 1;
		}
	});
}

process.exitCode = run(process.argv.slice(2), {
	out: text => process.stdout.write(text),
	error: text => process.stderr.write(text),
	hasColor: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb",
});
