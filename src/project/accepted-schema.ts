// The breaks that `sigdoc diff` is told to let pass.

import { z } from 'zod';

export const acceptedBreakSchema = z.strictObject({
  name: z.string().min(1).describe('The name of the change, as sigdoc diff prints it.'),
  reason: z.string().trim().min(1).describe('Why it is acceptable. It is printed with the change.'),
  library: z.string().min(1).optional().describe('The package, in a workspace. Default: any.'),
});

export const acceptedBreaksSchema = z
  .array(acceptedBreakSchema)
  .optional()
  .describe('Known breaks, which do not make sigdoc diff fail.');
