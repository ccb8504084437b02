import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

console.log(`Node ${process.version}, ${cpus()[0].model}`);

// A process each, so that no benchmark inherits another's heap or compiled code.
for (const name of [
	"plugin",
	"convert",
	"pictures",
	"repaint",
	"design",
	"categorical",
	"firstCall",
	"imports",
	"matcher",
	"tokens",
	"postcss",
	"restyle",
	"lint",
	"check",
	"page",
	"evaluate",
	"size",
]) {
	console.log();
	execFileSync(process.execPath, [fileURLToPath(new URL(`${name}.js`, import.meta.url))], {
		stdio: "inherit",
	});
}
