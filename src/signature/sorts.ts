// What a term's head is, as a bit. Matching asks that millions of times, and engines are slow to
// compare a head, which may be a string or a number. As plain constants, bundlers inline these.

export const VARIABLE = 1;
export const ARROW = 2;
export const UNION = 4;
export const TUPLE = 8;
export const NULLABLE = 16;
export const REST = 32;
export const OPTIONAL = 64;
/** `*` or `?` */
export const WILDCARD = 128;
export const HOLE = 256;
export const NEVER = 512;
export const UNDEFINED = 1024;
export const MAYBE = 2048;
export const RECORD = 4096;
export const PAIR = 8192;
export const FUNCTION = 16384;
