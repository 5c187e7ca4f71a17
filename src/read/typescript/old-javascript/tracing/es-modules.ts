// An ES module's imports and exports.

import * as ts from 'typescript/ast';
import { hasModifier, isFromJsdoc, nameText } from '../../../compiler/symbols.ts';
import { get, put, type Thing, thing, type Scope, type Tracer } from './things.ts';

const moduleAt = (specifier: ts.Node, tracer: Tracer) =>
  tracer.required(specifier, nameText(specifier)) ?? thing('other', specifier);

export function declareImports(file: ts.SourceFile, scope: Scope, tracer: Tracer): void {
  for (const node of file.statements) {
    if (!ts.isImportDeclaration(node) || isFromJsdoc(node)) continue;
    const module = moduleAt(node.moduleSpecifier, tracer);
    const { name, namedBindings: bindings } = node.importClause ?? {};
    const isEs = ts.isSourceFile(module.node) && ts.isExternalModule(module.node);
    const isWhole = () => !isEs && !module.members.has('default');
    if (name) {
      module.name ??= name.text;
      scope.declare(name.text, () => (isWhole() ? module : get(module, 'default', name)));
    }
    if (bindings && ts.isNamespaceImport(bindings)) scope.declare(bindings.name.text, module);
    for (const item of bindings && ts.isNamedImports(bindings) ? bindings.elements : [])
      scope.declare(item.name.text, () => get(module, (item.propertyName ?? item.name).text, item));
  }
}

export function addExports(file: ts.SourceFile, to: Thing, scope: Scope, tracer: Tracer): void {
  const add = (key: string, node: ts.Node, value = tracer.things.get(node)) =>
    value && put(to, key, { value, nodes: [node] });
  for (const node of file.statements) {
    if (ts.isExportAssignment(node)) add('default', node);
    const declared = ts.isVariableStatement(node)
      ? node.declarationList.declarations
      : ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)
        ? [node]
        : [];
    for (const one of declared)
      if (hasModifier(one, ts.ModifierFlags.Export))
        add(hasModifier(one, ts.ModifierFlags.Default) ? 'default' : nameText(one.name), one);
    if (!ts.isExportDeclaration(node)) continue;
    const { exportClause: clause, moduleSpecifier } = node;
    const module = moduleSpecifier && moduleAt(moduleSpecifier, tracer);
    for (const [key, member] of clause ? [] : (module?.members ?? []))
      if (key !== 'default' && !to.members.has(key)) to.members.set(key, member);
    if (clause && ts.isNamespaceExport(clause)) add(clause.name.text, clause, module);
    for (const item of clause && ts.isNamedExports(clause) ? clause.elements : []) {
      const { text } = item.propertyName ?? item.name;
      add(item.name.text, item, module ? get(module, text, item) : scope.find(text));
    }
  }
}
