import platform from '@dhis2/d2-i18n'
import { language } from '../language/i18n'

// The build writes these from i18n/*.po. Its own index would send every language to every user.
const TRANSLATIONS = import.meta.glob<Record<string, string>>(
    ['../locales/*/translations.json', '!../locales/en/*'],
    { import: 'default' }
)

/** A language that is missing, or cannot be fetched, leaves the app in English. */
export const loadLanguage = async (): Promise<void> => {
    const [code] = language().split('-')
    const translations = await TRANSLATIONS[
        `../locales/${code}/translations.json`
    ]?.().catch(() => null)
    if (translations) {
        // Deep, and not overwriting: an administrator's own translations come first.
        platform.addResourceBundle(code, 'default', translations, true, false)
        document.documentElement.lang = language()
    }
}
