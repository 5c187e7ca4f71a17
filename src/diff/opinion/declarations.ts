// The types that questions mention, declared for the compiler. A type that the two versions share is
// declared once, so that a class never differs from itself, and only what is asked about is loaded.

import { isCall, Printer } from '../types/print.ts';
import { type Definition, partsOf, type Type, type TypeOf, type Variable } from '../types/type.ts';

interface Declared {
  name: string;
  code: string;
  mentions: Set<Declared>;
  /** Nothing is known of it, so it stands in as a type that fits only itself. */
  isStandIn?: boolean;
}

export interface Printed {
  text: string;
  mentions: Set<Declared>;
}

export class Declarations {
  private readonly known = new Map<string, Declared>();
  private readonly waiting = new Map<Declared, TypeOf<'name'>>();

  print(write: (printer: Printer) => string): Printed {
    const mentions = new Set<Declared>();
    const names = new Map<Variable, string>();
    const printer = new Printer({
      name: (type) => {
        if (type.origin === 'platform' && /^[\w.]+$/.test(type.name)) return type.name;
        const declared = this.declaredFor(type);
        mentions.add(declared);
        return declared.name;
      },
      variable: (variable) => {
        if (!names.has(variable)) names.set(variable, `V${names.size}`);
        return names.get(variable) ?? '';
      },
    });
    return { text: write(printer), mentions };
  }

  /** All that they lead to. */
  closureOf(mentions: Iterable<Declared>): Set<Declared> {
    const all = new Set(mentions);
    for (const declared of all) {
      const type = this.waiting.get(declared);
      this.waiting.delete(declared);
      if (type) this.write(declared, type);
      for (const next of declared.mentions) all.add(next);
    }
    return all;
  }

  private declaredFor(type: TypeOf<'name'>): Declared {
    let declared = this.known.get(type.name);
    if (declared) return declared;
    declared = { name: `N${this.known.size}`, code: '', mentions: new Set() };
    this.known.set(type.name, declared);
    this.waiting.set(declared, type);
    return declared;
  }

  private write(declared: Declared, { define, origin, name: identity }: TypeOf<'name'>): void {
    const { name } = declared;
    const definition = define?.();
    if (definition) {
      const { text, mentions } = this.print((printer) => codeOf(name, definition, printer));
      Object.assign(declared, { code: text, mentions });
    } else if (typeof origin === 'object') {
      const [exported, file] = [origin.name, origin.file].map((text) => JSON.stringify(text));
      declared.code = `import type { ${exported} as ${name} } from ${file};`;
    } else {
      const variables = ['A', 'B', 'C', 'D', 'E', 'F'];
      declared.code = `interface ${name}<${variables.map((v) => `${v} = any`).join()}> { ${JSON.stringify(identity)}: [${variables.join()}] }`;
      declared.isStandIn = true;
    }
  }
}

/** An interface may mention itself where an alias may not. */
function codeOf(name: string, { variables, body, isInterface }: Definition, printer: Printer) {
  const head = name + printer.variables(variables);
  const memberOf = (part: Type) => {
    if (part.kind === 'object') return part.slots.map(printer.property);
    const made = part.kind === 'name' && part.name === 'new' ? part.args[0] : undefined;
    if (made) return [`new ${printer.call(made, ': ')}`];
    return isCall(part) ? [printer.call(part, ': ')] : undefined;
  };
  if (!isInterface) return `type ${head} = ${printer.type(body)};`;
  const parts = partsOf(body, 'intersection').map((part) => ({ part, members: memberOf(part) }));
  const bases = parts.flatMap(({ part, members }) => (members ? [] : printer.type(part)));
  const members = parts.flatMap((one) => one.members ?? []).join('; ');
  if (!bases.every((base) => /^[\w.]+(<.*>)?$/.test(base)))
    return `type ${head} = ${printer.type(body)};`;
  return `interface ${head}${bases.length > 0 ? ` extends ${bases.join()}` : ''} { ${members} }`;
}
