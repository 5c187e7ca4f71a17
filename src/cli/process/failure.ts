import { UserError } from '../../library/user-error.ts';

/** The one message for an error that the user can mend; null for a fault of sigdoc's own. */
export function messageFor(error: unknown): string | null {
  if (error instanceof UserError) return error.message;
  if (!(error instanceof Error) || !('syscall' in error)) return null;
  return `${error.message}. Check the path, its permissions and the free space.`;
}
