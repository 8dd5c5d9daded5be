import type { UnitSystem } from '#core/calc/units.ts';

export const SETTINGS_KEY = 'mizan.settings';
const VERSION = 1;

export interface Settings {
  readonly units: UnitSystem;
  /** Absent while the reader follows the device. */
  readonly theme?: 'light' | 'dark';
}

/**
 * Reads stored settings; whatever is missing or damaged takes its default.
 * Its source is inlined in every page's head, so it must refer to nothing outside itself.
 */
export function parseSettings(stored: string | null): Settings & { version?: unknown } {
  try {
    const { version, units, theme } = JSON.parse(stored ?? '{}') as Record<string, unknown>;
    return {
      version,
      units: units === 'kgf' ? units : 'si',
      theme: theme === 'light' || theme === 'dark' ? theme : undefined,
    };
  } catch {
    return { units: 'si' };
  }
}

/** With storage blocked or full, or written by a newer release, a change lasts for this page only. */
export function saveSettings(change: Partial<Settings>): void {
  try {
    const stored = parseSettings(localStorage.getItem(SETTINGS_KEY));
    if (typeof stored.version === 'number' && stored.version > VERSION) return;
    localStorage.setItem(SETTINGS_KEY, JSON.stringify({ ...stored, ...change, version: VERSION }));
  } catch {
    // The page has already applied the change.
  }
}
