/** `deno task api [--print]`: writes docs/api.txt, the listing of the public API that a test compares. */

import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import ts from "npm:typescript@5.9.3";

const ROOT = new URL("../", import.meta.url);
const HEADER = "Lapilli's public API. Written by `deno task api`; do not edit.";
const NAMED_TYPES = ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class;

const isGenerated = (node: ts.Node) => node.getSourceFile().fileName.includes("/vk/generated/");
const isHandWritten = (node: ts.Node) => !node.getSourceFile().isDeclarationFile && !isGenerated(node);
const byName = (a: ts.Symbol, b: ts.Symbol) => a.name < b.name ? -1 : 1;
const hash = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 8);

function isInternal(node: ts.Node): boolean {
  const flags = ts.getCombinedModifierFlags(node as ts.Declaration);
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  return Boolean(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) || (!!name && ts.isPrivateIdentifier(name)) ||
    ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");
}

/** Source text on one line, the same however it was commented and wrapped. */
function oneLine(text: string): string {
  return text.replace(/\/\*.*?\*\/|(?<=\s)\/\/[^\n]*/gs, "").replace(/\s+/g, " ").replace(/([(<[]) /g, "$1")
    .replace(/,? ([)\]])|, (>)/g, "$1$2").replace(/[,;] }/g, " }").replace(/([=:(<]) ?[|&] /g, "$1 ")
    .replace(/\b(export|override|async) /g, "").trim().replace(/ ?[;=]$/, "");
}

/** Lists declarations, and keeps track of the types that they mention. */
class Lister {
  readonly listed = new Set<ts.Symbol>();
  readonly mentioned = new Set<ts.Symbol>();

  constructor(readonly checker: ts.TypeChecker) {}

  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  list(name: string, symbol: ts.Symbol): string[] {
    this.listed.add(symbol);
    const declarations = symbol.declarations ?? [];
    if (declarations.some(isGenerated)) {
      return [`generated ${name} #${hash(declarations.map((node) => oneLine(node.getText())).join())}`];
    }
    return declarations.flatMap((node) => {
      if (ts.isClassDeclaration(node)) return this.#listClass(name, symbol, node);
      if (ts.isVariableDeclaration(node)) return this.#listConstant(name, node);
      if (!ts.isInterfaceDeclaration(node)) return [this.#signature(node)];
      const head = this.#text(node, node.members.pos - 1);
      return [head, ...node.members.filter((member) => !isInternal(member)).map((m) => `  ${this.#signature(m)}`)];
    });
  }

  /** A table, such as that of Vulkan's commands, gets a line for each entry. */
  #listConstant(name: string, node: ts.VariableDeclaration): string[] {
    const cast = !node.type && node.initializer && ts.isAsExpression(node.initializer) ? node.initializer : undefined;
    if (!cast) return [`const ${this.#signature(node)}`];
    const value = cast.expression;
    if (!ts.isObjectLiteralExpression(value)) return [`const ${name}: ${this.#text(cast.type)}`];
    return [`const ${name}`, ...value.properties.map((entry) => `  ${this.#text(entry)}`)];
  }

  /** With inherited members, since which base class holds one is no part of the API. */
  #listClass(name: string, symbol: ts.Symbol, node: ts.ClassDeclaration): string[] {
    const { checker } = this;
    const members = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)]
      .flatMap((type) => type.getProperties().toSorted(byName)).flatMap((member) => member.declarations ?? [])
      .filter(isHandWritten);
    const shown = [...node.members.filter(ts.isConstructorDeclaration), ...members].filter((m) => !isInternal(m));
    const parameters = node.typeParameters ? `<${node.typeParameters.map((p) => this.#text(p)).join(", ")}>` : "";
    const heritage = node.heritageClauses?.map((clause) => ` ${oneLine(clause.getText())}`).join("") ?? "";
    return [`class ${name}${parameters}${heritage}`, ...shown.map((member) => `  ${this.#signature(member)}`)];
  }

  /** A declaration without its body, and without its value unless that is all there is to tell its type by. */
  #signature(node: ts.Declaration): string {
    const { body, initializer, type } = node as { body?: ts.Node; initializer?: ts.Node; type?: ts.Node };
    return this.#text(node, (body ?? (type && initializer))?.pos);
  }

  #text(node: ts.Node, end = node.end): string {
    const visit = (child: ts.Node): void => {
      if (child.pos >= end) return;
      const found = ts.isIdentifier(child) ? this.checker.getSymbolAtLocation(child) : undefined;
      const symbol = found && this.resolve(found);
      const isType = symbol && (symbol.flags & NAMED_TYPES || ts.isTypeQueryNode(child.parent));
      if (isType && symbol.declarations?.every(isHandWritten)) this.mentioned.add(symbol);
      child.forEachChild(visit);
    };
    visit(node);
    return oneLine(node.getSourceFile().text.slice(node.getStart(), end));
  }
}

/** The listing as the source has it now. */
function listApi(): string {
  const exports: Record<string, string> = JSON.parse(Deno.readTextFileSync(new URL("deno.json", ROOT))).exports;
  const pathOf = (file: string) => fileURLToPath(new URL(file, ROOT));
  const program = ts.createProgram(Object.values(exports).map(pathOf), {
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ESNext,
    allowImportingTsExtensions: true,
    // Just enough to know `Symbol.dispose`.
    lib: ["lib.es2015.symbol.d.ts", "lib.es2018.asynciterable.d.ts", "lib.esnext.disposable.d.ts", "lib.es5.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const lister = new Lister(checker);
  const lines = [HEADER];
  for (const [name, file] of Object.entries(exports)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(pathOf(file))!)!;
    const entries = checker.getExportsOfModule(module).toSorted(byName)
      .map((symbol) => lister.list(symbol.name, lister.resolve(symbol)));
    const generated = (entry: string[]) => Number(entry[0].startsWith("generated "));
    lines.push("", `== ${name} (${file})`, ...entries.toSorted((a, b) => generated(a) - generated(b)).flat());
  }
  // Listing one of these may mention more, which the loop then reaches.
  const unnamed: string[][] = [];
  for (const symbol of lister.mentioned) if (!lister.listed.has(symbol)) unnamed.push(lister.list(symbol.name, symbol));
  lines.push("", "== Not exported, but mentioned above: their names may change, their shapes may not");
  return [...lines, ...unnamed.toSorted().flat()].join("\n");
}

if (Deno.args.includes("--print")) console.log(listApi());
else Deno.writeTextFileSync(new URL("docs/api.txt", ROOT), `${listApi()}\n`);
