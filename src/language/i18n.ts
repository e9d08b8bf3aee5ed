import platform from '@dhis2/d2-i18n'
import { withDoseName } from './dose-name'
import { caseInSentence } from './sentence-case'

type Values = Record<string, string | number>

// The platform's i18next escapes values as HTML and reads `{{x}}` and `$t(x)` inside them, which
// garbles names like Murang'a. So it only looks the sentence up, and values go in here, verbatim.
const LOOK_UP_ONLY = { interpolation: { prefix: '\u0001', suffix: '\u0002' } }

// i18next takes 0 for a singular in Portuguese, as only Brazil does.
const countToLookUp = (count: number): number =>
    count === 0 && language().startsWith('pt') ? 2 : count

// i18next builds its patterns anew for each sentence, which a table of a thousand cells notices.
const lookedUp = new Map<string, string>()
platform.on('languageChanged', () => lookedUp.clear())
// Its types leave out the store of translations.
const { store } = platform as typeof platform & {
    store: Pick<typeof platform, 'on'>
}
store.on('added removed', () => lookedUp.clear())

const lookUpPlain = (text: string): string => {
    let sentence = lookedUp.get(text)
    if (sentence === undefined) {
        sentence = String(platform.t(text, LOOK_UP_ONLY))
        lookedUp.set(text, sentence)
    }
    return sentence
}

/** With a `count` and a `defaultValue_plural`, the sentence takes the form that its language gives that number. */
const lookUp = (
    text: string,
    { count, defaultValue_plural }: Values
): string =>
    typeof count === 'number' && defaultValue_plural
        ? String(
              platform.t(text, {
                  ...LOOK_UP_ONLY,
                  count: countToLookUp(count),
                  defaultValue:
                      count === 1 ? text : String(defaultValue_plural),
              })
          )
        : lookUpPlain(text)

/** The string extractor looks for calls on an object of exactly this name. It cannot read a spread, so values may come in several objects. */
export const i18n = {
    t: (text: string, ...given: Values[]): string => {
        const values: Values = Object.assign({}, ...given)
        const sentence = withDoseName(lookUp(text, values))
        if (typeof values.count === 'number') {
            values.count = values.count.toLocaleString(language())
        }
        return sentence.replace(
            /\{\{(\w+)\}\}/g,
            (placeholder, name: string, at: number) =>
                caseInSentence(String(values[name] ?? placeholder), {
                    name,
                    before: sentence.slice(0, at),
                    language: language(),
                })
        )
    },
}

/** The user's language as a BCP 47 tag, such as `fr` or `pt-MZ`. */
export const language = (): string => platform.language

/** The language for dates and lists inside sentences: English, day first, unless the sentences are translated. */
export const wordsLanguage = (): string =>
    i18n.t('Org unit') === 'Org unit' ? 'en-GB' : language()
