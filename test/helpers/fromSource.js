// Points "colorjs-helmlab" at the TypeScript source, so that the quick tests need no build.
import { fileURLToPath } from "node:url";
import { register } from "tsx/esm/api";

register({ tsconfig: fileURLToPath(new URL("../tsconfig.json", import.meta.url)) });
