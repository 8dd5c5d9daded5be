import type { Calculator, Outputs } from '#core/calc/calculator.ts';
import type { Given, Inputs } from '#core/calc/input.ts';
import type { Catalogue, Language } from '#src/i18n/language.ts';
import type { Translator } from '#src/i18n/translate.ts';
import { createContext, getContext, setContext } from 'svelte';
import { Session } from './session.svelte.ts';
import { provideText } from './text-context.ts';

export interface WidgetProps<Definition extends { inputs: Inputs }> {
  readonly lang: Language;
  /** Starting values, where a lesson wants other than the defaults. */
  readonly values?: Given<Definition['inputs']>;
  /** On the calculator's own page: the state lives in the address and the working is open. */
  readonly page?: boolean;
  /** Hands over the session, to a page that keeps the widget's state itself. */
  readonly onstart?: (session: Session) => void;
}

/** The props of a part's `Tools.astro`, which shows the widget of one calculator. */
export interface ToolProps {
  readonly id: string;
  readonly lang: Language;
}

const [getSession, setSession] = createContext<Session>();
const [isToolPage, setToolPage] = createContext<boolean>();

export { getSession, isToolPage };

const STILL = Symbol('still');

/** Figures inside the calling component lose their grips, so that they can show another page's solution. */
export const holdStill = (): boolean => setContext(STILL, true);
export const isStill = (): boolean => getContext(STILL) === true;

/** The first line of a widget: the kit components inside it find this session by themselves. */
export function startSession<Specs extends Inputs, Results extends Outputs, Details>(
  calculator: Calculator<Specs, Results, Details>,
  props: () => WidgetProps<{ inputs: NoInfer<Specs> }>,
  ...catalogues: Catalogue[]
): { session: Session<Specs, Results, Details>; t: Translator } {
  const { lang, values, page = false, onstart } = props();
  const session = new Session(calculator, values);
  setSession(session as unknown as Session);
  setToolPage(page);
  onstart?.(session as unknown as Session);
  return { session, t: provideText(() => lang, ...catalogues) };
}
