const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe in text and in a double-quoted attribute. */
export const escapeHtml = (text: string): string =>
  // Most text has none, and a test costs far less than a replacement.
  /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (c) => ESCAPES[c] ?? c) : text;
