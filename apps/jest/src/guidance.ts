// This bundle runs in the realm of a test file that has properties.
import { Guidance } from "@pun-lang/property/guidance";

export const guidance = new Guidance(__filename);
