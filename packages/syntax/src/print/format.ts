import { builders } from "prettier/doc";
import type { ConstructorDeclaration, Declaration, DeclarationOf } from "../ast.js";
import { parse, type Result } from "../parse/parse.js";
import type { Source, Span } from "../source.js";
import { Comments, commentText, type Doc, followsBlankLine } from "./comments.js";
import { printParameters } from "./pattern.js";
import { braced, layOut, TermPrinter } from "./term.js";
import { signatureDoc, typeText } from "./type.js";

const { group, hardline, indent } = builders;

const WIDTH = 100;

function fieldsDoc({ fields, labels }: ConstructorDeclaration, comments: Comments): Doc {
  if (labels === undefined) return fields.length === 0 ? "" : ` [${fields.map(typeText).join(", ")}]`;
  return braced(
    " {",
    labels.map((label, at) => [comments.gap(label), `${label.text} : ${typeText(fields[at])}`]),
  );
}

function dataDoc({ name, parameters, constructors, record }: DeclarationOf<"data">, comments: Comments): Doc {
  const head = `data ${name.text}${printParameters(parameters, true)}`;
  if (record) return [head, " =", fieldsDoc(constructors[0], comments), " ."];
  const variants = constructors.map((variant, index) => [
    comments.gap(variant),
    index === 0 ? "= " : "| ",
    variant.name.text,
    builders.align(2, fieldsDoc(variant, comments)),
  ]);
  return group([head, indent(variants), " ."]);
}

function declarationDoc(declaration: Declaration, comments: Comments): Doc {
  const terms = new TermPrinter(comments, false, true);
  switch (declaration.kind) {
    case "alias": {
      const { name, parameters, type } = declaration;
      const head = `type ${name.text}${printParameters(parameters, true)} =`;
      return group([head, indent([comments.gap(type), signatureDoc(type, comments)]), " ."]);
    }
    case "signature": {
      const { name, type } = declaration;
      return group([name.text, " :", indent([comments.gap(type), signatureDoc(type, comments)]), " ."]);
    }
    case "definition":
      return [
        terms.hanging(
          `${declaration.name.text}${printParameters(declaration.parameters, true)} =`,
          declaration.body,
        ),
        " .",
      ];
    case "data":
      return dataDoc(declaration, comments);
    case "property": {
      const parameters = declaration.parameters.map(({ name, annotation }) =>
        annotation ? ` (${name.text} : ${typeText(annotation)})` : ` ${name.text}`,
      );
      return [
        terms.hanging(`property ${declaration.name.text}${parameters.join("")} .`, declaration.body),
        " .",
      ];
    }
    case "import":
      return `import "${declaration.path}" .`;
    case "foreign": {
      const names = declaration.names.map((item): [Doc, Doc] => {
        const { exported, name, type } = item;
        const { source, start, end } = exported.span;
        const renamed = start === name.span.start ? "" : `${source.text.slice(start, end)} as `;
        return [comments.gap(item), `${renamed}${name.text} : ${typeText(type)}`];
      });
      return [braced(`import "${declaration.path.text}" {`, names), " ."];
    }
    case "broken":
      throw new Error("A module with syntax errors cannot be formatted");
  }
}

/** The source in pun's one layout. It keeps every comment, the blank lines between declarations, and CRLF. */
export function format(source: Source): Result<string> {
  const { module, diagnostics } = parse(source);
  if (diagnostics.length > 0) return { ok: false, diagnostics };
  const comments = new Comments(module.comments);
  const parts: Doc[] = [];
  const onNewLine = (span: Span, doc: Doc): void => {
    if (parts.length > 0) parts.push(followsBlankLine(span) ? [hardline, hardline] : hardline);
    parts.push(doc);
  };
  const commentsBefore = (offset: number): void => {
    const { trailing, ownLine } = comments.before(offset);
    if (trailing !== "") parts.push(trailing);
    for (const comment of ownLine) onNewLine(comment, commentText(comment));
  };
  for (const declaration of module.declarations) {
    commentsBefore(declaration.span.start);
    onNewLine(declaration.span, declarationDoc(declaration, comments));
  }
  commentsBefore(source.text.length);
  const text = parts.length === 0 ? "" : layOut([parts, hardline], WIDTH);
  return { ok: true, value: /^[^\n]*\r\n/.test(source.text) ? text.replaceAll("\n", "\r\n") : text };
}
