import type { Rule } from '../rules.ts';

/* Anchors are public: they are built from ids, which never change. */

export function ruleAnchor({ kind, id }: Pick<Rule, 'kind' | 'id'>): string {
  return `${kind}-${id}`;
}

export function rowAnchor(table: string, row: string): string {
  return `table-${table}--${row}`;
}
