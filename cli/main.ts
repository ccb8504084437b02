#!/usr/bin/env node
import { run } from "./run.js";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

process.exitCode = run(process.argv.slice(2), {
	out: text => process.stdout.write(text),
	error: text => process.stderr.write(text),
	hasColor: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb",
});
