// `pun-lang/test`. However many loaders run this file, a realm has one engine.
module.exports = globalThis[Symbol.for("pun.runner")]?.load() ?? require("./property.cjs");
