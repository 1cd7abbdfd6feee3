// Adds an import as a change of text, so that nothing else in the file moves.
import { ts } from "ts-morph";
import type { Unit } from "../../analysis/program.js";
import { isRequire } from "../../analysis/syntax.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface NewImport {
  readonly specifier: string;
  /** The local name for each export. */
  readonly names: ReadonlyMap<string, string>;
  readonly commonjs: boolean;
  /** An offset in the script that needs it; a component can have two. */
  readonly near: number;
}

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export function importEdit({ file, script, source }: Unit, wanted: NewImport): Edit {
  const { specifier, commonjs, near } = wanted;
  const { text } = file;
  const eol = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
  const [start, end] = script.blocks.find(([, last]) => near < last) ?? [0, text.length];
  const statements = source.statements.filter(
    (each) => each.getStart() >= start && each.getStart() < end,
  );
  const names = Array.from(wanted.names, ([name, local]) =>
    name === local ? name : `${name}${commonjs ? ":" : " as"} ${local}`,
  ).sort();
  const lineStart = (at: number) =>
    Math.max(text.lastIndexOf("\n", at - 1), text.lastIndexOf("\r", at - 1)) + 1;
  /** What goes between two things that follow each other as the one at `at` follows its forerunner. */
  const gapBefore = (at: number) => {
    const indent = text.slice(lineStart(at), at);
    return /^[ \t]*$/.test(indent) ? eol + indent : " ";
  };

  const last = statements.flatMap((each) => namedImports(each, specifier)).at(-1);
  if (last)
    return insert(last.end, names.map((name) => `,${gapBefore(last.getStart())}${name}`).join(""));

  const firstCode = statements.findIndex((each) => !isPreamble(each));
  const anchor = statements[firstCode < 0 ? statements.length - 1 : firstCode - 1];
  const next = statements[firstCode];
  const own = statements
    .map((each) => text.slice(each.getStart(), Math.min(each.end, end)))
    .join("\n");
  const quote = /["']/.exec(own.replace(/\/\/.*|\/\*[^]*?\*\//g, ""))?.[0] ?? '"';
  // Without a semicolon, a line that begins with a bracket would continue ours.
  const semicolon =
    /;\s*(\}|$)/m.test(anchor ? text.slice(anchor.getStart(), anchor.end) : own) ||
    /^[([`+\-/]/.test(next?.getText() ?? "");
  const list = /^\s*import \{\w/m.test(own) ? `{${names.join(", ")}}` : `{ ${names.join(", ")} }`;
  const path = quote + JSON.stringify(specifier).slice(1, -1).replaceAll("'", "\\'") + quote;
  const line =
    (commonjs ? `const ${list} = require(${path})` : `import ${list} from ${path}`) +
    (semicolon ? ";" : "");

  if (anchor) {
    // A statement without a semicolon of its own takes one that begins the next line.
    const close =
      anchor.getStart() +
      text.slice(anchor.getStart(), anchor.end).replace(/\s*[\r\n]\s*;$/, "").length;
    const comment = /^[ \t]*(\/\/[^\r\n]*|\/\*[^\r\n]*?\*\/[ \t]*)?(?=[\r\n])/.exec(
      text.slice(close, end),
    )?.[0];
    const gap = gapBefore(anchor.getStart()).replace(/^ $/, eol);
    return comment === undefined
      ? insert(close, ` ${line.replace(/;?$/, ";")}`)
      : insert(close + comment.length, gap + line);
  }
  const at = pastHeader(text, start, next?.getStart() ?? start);
  const gap = gapBefore(at);
  return insert(at, gap === " " ? `${line.replace(/;?$/, ";")} ` : line + eol + gap);
}

function namedImports(statement: ts.Statement, specifier: string): readonly ts.Node[] {
  if (!ts.isImportDeclaration(statement) || !ts.isStringLiteral(statement.moduleSpecifier))
    return [];
  const { importClause: clause, moduleSpecifier } = statement;
  const isOurs =
    moduleSpecifier.text === specifier && clause && !ts.isTypeOnlyImportDeclaration(clause);
  return isOurs && clause.namedBindings && ts.isNamedImports(clause.namedBindings)
    ? clause.namedBindings.elements
    : [];
}

/** A directive such as "use client", an import or a `require`. */
function isPreamble(statement: ts.Statement): boolean {
  if (ts.isExpressionStatement(statement)) return ts.isStringLiteral(statement.expression);
  if (!ts.isVariableStatement(statement)) return ts.isImportDeclaration(statement);
  return statement.declarationList.declarations.every(
    ({ initializer }) => initializer && isRequire(initializer),
  );
}

/** Comments that only work at the top of a file. */
const PRAGMA =
  /^\/\/\/|^\/\*!|@(ts-(no)?check|jsx|flow|license|copyright|file|\w+-environment)|eslint-(disable|env)(?!-)|SPDX/;

/** Past the file's header, but before the comments that belong to its first statement. */
function pastHeader(text: string, start: number, firstStatement: number): number {
  const head = text.slice(start, firstStatement);
  const comments = ts.getLeadingCommentRanges(head, 0) ?? [];
  const lastOfHeader = comments.findLastIndex(
    ({ pos, end }) =>
      PRAGMA.test(head.slice(pos, end)) || /^[ \t]*(\r\n|\n)\s*[\r\n]/.test(head.slice(end)),
  );
  return start + (comments[lastOfHeader + 1]?.pos ?? head.length);
}
