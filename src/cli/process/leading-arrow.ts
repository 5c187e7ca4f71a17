// The query `-> Maybe a` starts as an option does. It passes the parser behind a character that no
// argument can hold.

export const hideArrow = (argument: string): string => argument.replace(/^->/, '\0->');

export const showArrow = (argument: string): string => argument.replace(/^\0/, '');
