// What a file's imports mean, asked all at once: one by one, they were most of the questions.

import * as ts from 'typescript/ast';
import { type API, type Checker, type Symbol, SymbolFlags } from 'typescript/sync';

function bindingsOf({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const { name, namedBindings: others } = importClause ?? {};
  const named = !others ? [] : ts.isNamedImports(others) ? others.elements : [others];
  return [...(name ? [name] : []), ...named.map((binding) => binding.name)];
}

/** Each name with what it leads to. One that the file also declares is left out. */
export function importedBy(file: ts.SourceFile, checker: Checker, api: API): Map<string, Symbol> {
  const statements: readonly ts.Node[] = file.statements;
  const names = statements.filter(ts.isImportDeclaration).flatMap(bindingsOf);
  const aliases = (names.length > 0 ? checker.getSymbolAtLocation(names) : []).flatMap((symbol) =>
    symbol?.flags === SymbolFlags.Alias ? [symbol] : [],
  );
  const targets = api.batch(...aliases.map((alias) => checker.getAliasedSymbol.gen(alias)));
  return new Map(aliases.map((alias, i) => [alias.name, targets[i] ?? alias]));
}
