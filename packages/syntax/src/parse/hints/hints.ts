// The common causes of syntax errors. The first one that fits gives the hint.

import { inBraces } from "./braces.js";
import {
  inData,
  inDefinitionHead,
  inImport,
  inPropertyHead,
  inType,
  startOfDeclaration,
} from "./declarations.js";
import type { Scene } from "./scene.js";
import { inBinder, inBrackets, inPattern, inTerm, strayStop } from "./terms.js";
import { foreignSymbol, foreignWord, keywordAsName } from "./words.js";

const CAUSES: readonly ((scene: Scene) => string | undefined)[] = [
  inImport,
  inBraces,
  foreignWord,
  foreignSymbol,
  keywordAsName,
  startOfDeclaration,
  inType,
  inData,
  inPropertyHead,
  inDefinitionHead,
  strayStop,
  inBinder,
  inBrackets,
  inPattern,
  inTerm,
];

export function hintFor(scene: Scene): string | undefined {
  return CAUSES.reduce<string | undefined>((hint, cause) => hint ?? cause(scene), undefined);
}
