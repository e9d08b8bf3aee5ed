import platform from '@dhis2/d2-i18n'
import { withDoseName } from './dose-name'

type Values = Record<string, string | number>

// The platform's i18next escapes values as HTML and reads `{{x}}` and `$t(x)` inside them, which
// garbles names like Murang'a. So it only looks the sentence up, and values go in here, verbatim.
const LOOK_UP_ONLY = { interpolation: { prefix: '\u0001', suffix: '\u0002' } }

/** The string extractor looks for calls on an object of exactly this name. It cannot read a spread, so values may come in several objects. */
export const i18n = {
    t: (text: string, ...given: Values[]): string => {
        const values: Values = Object.assign({}, ...given)
        return withDoseName(String(platform.t(text, LOOK_UP_ONLY))).replace(
            /\{\{(\w+)\}\}/g,
            (placeholder, name: string) => String(values[name] ?? placeholder)
        )
    },
}

/** The user's language as a BCP 47 tag, such as `fr` or `pt-MZ`. */
export const language = (): string => platform.language

/** The language for dates and lists inside sentences: English, day first, unless the sentences are translated. */
export const wordsLanguage = (): string =>
    i18n.t('Org unit') === 'Org unit' ? 'en-GB' : language()
