import { readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';

/** The addresses of the `page` or `route` files in app/, such as `/l/[slug]/board`. */
export function routesOf(kind) {
  return readdirSync('app', { recursive: true })
    .filter((file) => basename(file).startsWith(`${kind}.`))
    .map((file) => dirname(file).split(sep))
    .map((folders) => `/${folders.filter((name) => !/^[.(]/.test(name)).join('/')}`);
}
