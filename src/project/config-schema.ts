// The shape of sigdoc.config.json. `npm run schema` writes sigdoc.schema.json from it.

import { z } from 'zod';
import { parseAlias } from '../signature/aliases.ts';
import { SignatureError } from '../signature/token-stream.ts';
import { acceptedBreaksSchema } from './accepted-schema.ts';

const text = (description: string) => z.string().min(1).describe(description);

const WEB_ADDRESS = /^https?:\/\/[^\s/]+/;
const NOT_A_WEB_ADDRESS = 'must start with http:// or https://';

const webAddress = z.string().regex(WEB_ADDRESS, NOT_A_WEB_ADDRESS);
const texts = (description: string) => z.array(z.string().min(1)).optional().describe(description);

/** Set for all libraries, or for one. */
const readingKeys = {
  headingPrefix: text('What starts a comment line that holds a signature. Default: //#').optional(),
  prefix: text('What starts a comment line that holds prose. Default: //.').optional(),
  sourceUrl: z
    .union([webAddress, z.literal(false)], `${NOT_A_WEB_ADDRESS}, or be false`)
    .optional()
    .describe(
      'Where source links lead, or false for none. Fills in {filename}, {basename}, {module}, {line} and {version}.',
    ),
  typedoc: z
    .boolean()
    .optional()
    .describe('True to fill the keys that are left out from TypeDoc’s configuration.'),
  order: z
    .enum(['name', 'source'], 'must be "name" or "source"')
    .optional()
    .describe('The order of the entries within a group. Default: name.'),
  groups: texts('The titles of groups, in order. "*" stands for all the others.'),
  readme: z
    .union([z.string().min(1), z.literal(false)], 'must be the path of a Markdown file, or false')
    .optional()
    .describe('The README, as a path within the package, or false for none.'),
  tsconfig: text('The tsconfig to read with, as a path within the package.').optional(),
  exclude: texts('Globs within the package. What these files declare is left out.'),
  excludeNames: texts('Entries to leave out, with their members. "*" stands for any text.'),
  protected: z.boolean().optional().describe('False to leave out protected members.'),
  externalLinks: z
    .record(
      z.string(),
      z.union(
        [webAddress, z.record(z.string(), webAddress)],
        'must be a web address, or an object with one for each name',
      ),
    )
    .optional()
    .describe(
      'For each other package, where its types are documented: an address with {name} to fill in, or one for each name.',
    ),
};

/** The settings that a configuration makes for all its libraries. */
export const sharedSettings = (config: Config) => z.object(readingKeys).parse(config);

export const librarySchema = z.strictObject({
  source: text('A package folder, an installed package, name@version, git:REF, or a file.'),
  name: text('The name to show. Default: the name in package.json.').optional(),
  files: z
    .array(text('A path or glob within the package.'))
    .min(1)
    .optional()
    .describe('The files to read. Default: found automatically.'),
  ...readingKeys,
  scope: z
    .union([z.string().min(1), z.literal(false)], 'must be the path of a module, or false')
    .optional()
    .describe(
      'A module whose exports are the names in scope in examples, or false for no live examples.',
    ),
  versions: z
    .array(text('An earlier release: a folder, an installed package, name@version or git:REF.'))
    .optional()
    .describe(
      'Earlier releases. Each gets its own reference, and a page of what changed after it.',
    ),
  secondary: z
    .boolean()
    .optional()
    .describe('Load its index after the others, and rank its results behind theirs.'),
});

const alias = z.string().superRefine((definition, context) => {
  const parsed = parseAlias(definition);
  if (parsed instanceof SignatureError) context.addIssue(`cannot be read: ${parsed.message}`);
});

const host = z
  .string()
  .regex(/^[a-z\d-]+(\.[a-z\d-]+)*(:\d+)?$/i, 'must be a host such as img.shields.io');

export const linkSchema = z.strictObject({
  label: text('The link’s text.'),
  href: text('A web address, or a path on this site such as /changelog/.').regex(
    /^(https?:\/\/[^\s/]|mailto:|\/(?![/\\]))/,
    'must start with https://, http://, mailto: or /',
  ),
});

export const configSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z
      .literal(1, 'must be 1; a higher one needs a newer sigdoc')
      .optional()
      .describe('The version of this format.'),
    title: text('The site’s name. Default: the library’s.').optional(),
    description: text('One sentence about the site.').optional(),
    url: text(
      'Where the site is published. It enables the sitemap and OpenSearch, and its path is the default base.',
    )
      .regex(WEB_ADDRESS, NOT_A_WEB_ADDRESS)
      .refine((url) => URL.canParse(url), 'is not a valid URL')
      .optional(),
    base: z.string().optional().describe('The path that the site is served under, such as /repo/.'),
    libraries: z
      .array(z.union([z.string().min(1), librarySchema]))
      .min(1)
      .optional()
      .describe('What to document. Default: the package beside this file.'),
    ...readingKeys,
    pages: z.array(z.string().min(1)).optional().describe('Markdown files to add as pages.'),
    aliases: z.array(alias).optional().describe('Type aliases, such as "Idx = String | Int".'),
    instances: z
      .record(z.string(), z.array(z.string()))
      .optional()
      .describe('The classes of each type, such as {"Tree": ["Functor"]}.'),
    acceptedBreaks: acceptedBreaksSchema,
    exampleQueries: z
      .array(z.string().min(1))
      .optional()
      .describe('Searches to offer as examples.'),
    remotePictures: z
      .union(
        [z.boolean(), z.array(host)],
        'must be true, false, or a list of hosts such as "img.shields.io"',
      )
      .optional()
      .describe(
        'Let pictures load from other origins: true for all, or a list of hosts. Default: none.',
      ),
    logo: text('A picture for the header and the browser’s tab.')
      .regex(
        /\.(svg|png|jpe?g|gif|webp|avif)$/i,
        'must be an SVG, PNG, JPEG, GIF, WebP or AVIF file',
      )
      .optional(),
    accent: text(
      'The colour of links and highlights. It is adjusted to stay legible in each theme.',
    )
      .regex(/^#([\da-fA-F]{3}){1,2}$/, 'must be a colour such as #7c3aed')
      .optional(),
    stylesheet: text('A CSS file that every page loads after sigdoc’s own.').optional(),
    links: z.array(linkSchema).optional().describe('Links for the header.'),
  })
  .meta({ title: 'sigdoc configuration' });

export type Config = z.infer<typeof configSchema>;
