// These need TypeScript 6, and so are installed here rather than beside sigdoc's TypeScript 7.
export { default as js } from '@eslint/js';
export { default as astro } from 'eslint-plugin-astro';
export { defineConfig, globalIgnores } from 'eslint/config';
export { default as globals } from 'globals';
export { default as typescript } from 'typescript-eslint';
