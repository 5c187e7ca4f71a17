import { resolve } from 'node:path';
import { readRecord } from '../build/output/record.ts';
import { isSite, listen, siteHandler } from '../serve/server.ts';
import { UserError } from '../library/user-error.ts';
import { print, printable } from './process/terminal.ts';

export async function serve(folder: string, port: number): Promise<void> {
  if (!isSite(folder))
    throw new UserError(
      `${folder} holds no site. Run sigdoc build first, or name the site’s folder.`,
    );
  const { origin } = await listen(siteHandler(resolve(folder)), port);
  print(printable(`Serving ${folder} at ${origin}${readRecord(folder)?.base ?? '/'}`));
}
