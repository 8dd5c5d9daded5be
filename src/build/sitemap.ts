import type { AstroIntegration } from 'astro';

/**
 * A sitemap needs the site's address, which only its host knows and gives with `--site`. Without
 * one, Starlight's sitemap step only warns. It is not added if an integration already has its name.
 */
export function sitemapOnlyWithSite(): AstroIntegration {
  return {
    name: 'mizan-sitemap',
    hooks: {
      'astro:config:setup'({ config, updateConfig }) {
        if (!config.site) updateConfig({ integrations: [{ name: '@astrojs/sitemap', hooks: {} }] });
      },
    },
  };
}
