import { spawnSync } from "node:child_process";
import fs, { existsSync, linkSync, readdirSync, utimesSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import { identityOfFile } from "../../../build/tools/files/stat.js";
import { writeAll } from "../../../build/tools/files/write.js";
import { itOnPOSIX, put, snapshot, textOf, useFolder } from "../../helpers/cli.js";
import { ROOT } from "../../helpers/project.js";

const write = (path, before, content) => ({
	path,
	before: Buffer.from(before),
	content: Buffer.from(content),
});
const IMPORT = `import { writeAll } from ${JSON.stringify(join(ROOT, "build/tools/files/write.js"))};`;

describe("writing files", () => {
	useFolder();
	beforeEach(() => put({ a: "old a", b: "old b" }));

	it("replaces and makes files, and leaves no draft", () => {
		writeAll([write("a", "old a", "new"), { ...write("x/y/c", "", "c"), makesFolders: true }]);
		expect([textOf("a"), textOf("x/y/c"), snapshot().length]).to.deep.equal(["new", "c", 3]);
	});

	for (const [second, message] of [
		[write("b", "older b", "new"), "Cannot write b: it has changed since it was read"],
		[write("b", "", "new"), "it has changed since it was read"],
		[write("gone", "old", "new"), "it has changed since it was read"],
		[write("no/b", "", "new"), "no such folder: no"],
		[write(".", "", "new"), "it is a folder"],
	]) {
		it(`changes no file if one is refused with "${message}"`, () => {
			const before = snapshot();
			expect(() => writeAll([write("a", "old a", "new"), second])).to.throw(message);
			expect(snapshot()).to.deep.equal(before);
		});
	}

	/** Runs `action` while one of Node's file functions is replaced by what `wrap` makes of it. */
	function withMock(name, wrap, action) {
		const real = fs[name];
		fs[name] = wrap(real);
		syncBuiltinESMExports();
		try {
			return action();
		} finally {
			fs[name] = real;
			syncBuiltinESMExports();
		}
	}

	it("tries a rename again that a virus scanner holds up", () => {
		const refusals = ["EPERM", "EBUSY"];
		const held = real => (from, to) => {
			if (refusals.length > 0) {
				throw Object.assign(new Error("held"), { code: refusals.pop(), errno: -1 });
			}
			real(from, to);
		};
		withMock("renameSync", held, () => writeAll([write("a", "old a", "new")]));
		expect(textOf("a")).to.equal("new");
	});

	it("tells apart two files whose ids differ only beyond 2^53", () => {
		const large = real => (path, options) => {
			const ino = 2n ** 60n + (path === "a" ? 1n : 2n);
			return Object.assign(real(path, options), { ino: options?.bigint ? ino : Number(ino) });
		};
		const [one, two] = withMock("statSync", large, () => ["a", "b"].map(identityOfFile));
		expect(one).not.to.equal(two);
	});

	it("keeps off a file that another run is writing, unless that run was killed long ago", () => {
		put({ ".a.helmlab.tmp": "theirs" });
		expect(() => writeAll([write("a", "old a", "new")])).to.throw("another run is writing it");
		expect(textOf(".a.helmlab.tmp")).to.equal("theirs");
		utimesSync(".a.helmlab.tmp", 0, 0);
		writeAll([write("a", "old a", "new")]);
		expect([textOf("a"), existsSync(".a.helmlab.tmp")]).to.deep.equal(["new", false]);
	});

	itOnPOSIX("gives every hard link the new content", () => {
		linkSync("a", "link");
		writeAll([write("a", "old a", "new")]);
		expect([textOf("link"), readdirSync(".").length]).to.deep.equal(["new", 3]);
	});

	itOnPOSIX("leaves a hard-linked file whole if there is no room", () => {
		linkSync("a", "link");
		put({
			"run.mjs": `${IMPORT} writeAll([{ path: "a", before: Buffer.from("old a"), content: Buffer.alloc(1e5) }]);`,
		});
		const { stderr } = spawnSync("sh", ["-c", `ulimit -f 8; exec "$0" run.mjs`, process.execPath]);
		expect(`${stderr}`).to.contain("Cannot write a: file too large");
		expect([textOf("a"), readdirSync(".").length]).to.deep.equal(["old a", 4]);
	});

	itOnPOSIX("leaves no draft after Ctrl-C", () => {
		const interrupting = `{ path: "b", before: Buffer.from("old b"), content: Buffer.from("new"), get makesFolders() { process.kill(process.pid, "SIGINT"); } }`;
		put({
			"run.mjs": `${IMPORT} writeAll([{ path: "a", before: Buffer.from("old a"), content: Buffer.from("new") }, ${interrupting}]);`,
		});
		spawnSync(process.execPath, ["run.mjs"]);
		expect([textOf("a"), textOf("b"), readdirSync(".").length]).to.deep.equal(["new", "new", 3]);
	});
});
