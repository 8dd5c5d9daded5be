import { parseHTML } from 'linkedom';
import { existsSync, globSync, readFileSync } from 'node:fs';

/** Every link, anchor, script, style and island of a build that leads nowhere, for a site mounted at `base`. */
export function brokenLinks(folder, base) {
  const pages = new Map(
    globSync('**/*.html', { cwd: folder }).map((file) => {
      const { document } = parseHTML(readFileSync(`${folder}/${file}`, 'utf8'));
      const values = (name) =>
        [...document.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name));
      const path = base + file.replaceAll('\\', '/').replace(/index\.html$/, '');
      const links = ['href', 'src', 'action', 'component-url', 'renderer-url'].flatMap(values);
      return [path, { ids: new Set(values('id')), links }];
    }),
  );
  if (!pages.size) throw new Error(`No pages in ${folder}`);

  function exists({ protocol, pathname, hash }) {
    if (protocol === 'data:') return true;
    const page = pages.get(pathname);
    if (page) return !hash || page.ids.has(decodeURIComponent(hash.slice(1)));
    return (
      pathname.startsWith(base) &&
      /\.\w+$/.test(pathname) &&
      existsSync(`${folder}/${decodeURIComponent(pathname.slice(base.length))}`)
    );
  }

  return [...pages].flatMap(([path, { links }]) =>
    links
      .filter((href) => !exists(new URL(href, `http://site${path}`)))
      .map((href) => `${path} → ${href}`),
  );
}
