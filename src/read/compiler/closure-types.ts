// Much JSDoc has Closure's types, some of which the compiler no longer reads. They are respelled
// before it sees the file, and every line stays where it was.

const TAG = /(@[a-zA-Z]+\s*)\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
const MAX_LENGTH = 2000;

/** Where the first of `stops` stands that no bracket from `from` on encloses. */
function endOf(text: string, from: number, stops: string): number {
  let [at, depth] = [from, 0];
  for (; at < text.length; at++) {
    const mark = text.charAt(at);
    if (mark === '>' && text[at - 1] === '=') continue;
    if (depth === 0 && stops.includes(mark)) break;
    if ('([{<'.includes(mark)) depth++;
    else if (')]}>'.includes(mark)) depth--;
  }
  return at;
}

function parameterOf(written: string, position: number): string {
  const [, space, dots, type = '', mark] = /^(\s*)(\.\.\.)?([^]*?)(=?)\s*$/.exec(written) ?? [];
  if (/^[\w$]+\??\s*:/.test(type)) return written;
  const name = `${space}${dots ?? ''}arg${position}${mark ? '?' : ''}`;
  return dots ? `${name}: (${type || '*'})[]` : `${name}: ${type}`;
}

/** `function(string, number=): boolean` is `((arg0: string, arg1?: number) => boolean)`. */
function withArrows(type: string): string {
  const found = /\bfunction\s*\(/.exec(type);
  if (!found) return type;
  const open = found.index + found[0].length;
  const close = endOf(type, open, ')');
  const inner = withArrows(type.slice(open, close));
  const written: string[] = [];
  for (let at = 0; inner.slice(at).trim(); at += (written.at(-1)?.length ?? 0) + 1)
    written.push(inner.slice(at, endOf(inner, at, ',')));
  const made = /^\s*new\s*:([^]*)/.exec(written[0] ?? '')?.[1];
  const parameters = written.slice(made ? 1 : 0).map(parameterOf);
  const colon = /^\s*:/.exec(type.slice(close + 1))?.[0].length ?? 0;
  const end = colon ? endOf(type, close + 1 + colon, ',=|)]}>') : close + 1;
  const result = made ?? (withArrows(type.slice(close + 1 + colon, end)) || ' any');
  const arrow = `(${made ? 'new ' : ''}(${parameters.join()}) =>${result})`;
  return type.slice(0, found.index) + arrow + withArrows(type.slice(end));
}

/** A lone `?` is the unknown type. JSDoc's `module:pots/kilns.Kiln` is known by its last name. */
const respelled = (type: string) =>
  withArrows(type.replace(/\bmodule:(?:[\w@-]+[/.~#])*(?=[\w$])/g, '')).replace(
    /(?<=^|[<,(>:] ?)\?(?=$|[>,)=])/g,
    '*',
  );

export function withoutClosureTypes(source: string): string {
  if (!/\{[^{}\n]{0,200}(function ?\(|module:|\?[}>,])|@\w+ +\{\}/.test(source)) return source;
  return source.replace(/\/\*\*[^]*?(\*\/|$)/g, (comment) =>
    comment
      .replace(/(?<=@(?:param|returns?) +)\{\}/g, '  ')
      .replace(TAG, (whole, tag: string, type: string) =>
        type.length > MAX_LENGTH || type.startsWith('@') ? whole : `${tag}{${respelled(type)}}`,
      ),
  );
}
