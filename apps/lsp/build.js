import { bundleJavaScript } from "@pun-lang/node/bundle.js";
import { bundleServer } from "./bundle.js";

await bundleServer("dist");
await bundleJavaScript("dist");
