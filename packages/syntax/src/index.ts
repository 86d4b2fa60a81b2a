export type {
  Arm,
  Binding,
  Branch,
  ConstructorDeclaration,
  Declaration,
  DeclarationOf,
  Entry,
  FunctionParameter,
  ImportedName,
  Module,
  Name,
  Operator,
  Pattern,
  PropertyParameter,
  Term,
  TermOf,
  TypeExpression,
} from "./ast.js";
export { type Decoded, decode } from "./decode.js";
export { type Diagnostic, errorAt, type Label, type Paint, renderDiagnostic } from "./diagnostic.js";
export { type Highlight, highlight } from "./highlight.js";
export { KEYWORDS } from "./parse/lexer.js";
export { parse, parseTerm, parseType, type Result } from "./parse/parse.js";
export { format } from "./print/format.js";
export { printTerm } from "./print/term.js";
export { type Place, placeOf, type Source, type Span } from "./source.js";
export { type Child, childrenOf, type Path, replaceAt } from "./traverse.js";
