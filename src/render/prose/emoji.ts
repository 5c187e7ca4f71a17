import { nameToEmoji } from 'gemoji';

/** `:rocket:` as GitHub shows it. */
export const withEmoji = (text: string): string =>
  text.replace(/:(?<![\w/]:)([\w+-]+):(?!\w)/g, (whole, name: string) =>
    Object.hasOwn(nameToEmoji, name) ? (nameToEmoji[name] ?? whole) : whole,
  );
