import { property } from "@pun-lang/cli/test";

property.only("chosen", (a: boolean, b: boolean) => (a && b) === (b && a), { tests: 50 });
property("not chosen", (_: boolean) => false);
