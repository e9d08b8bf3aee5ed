// A worker starts in English, so the page hands it the user's language.
import platform from '@dhis2/d2-i18n'

const NAMESPACE = 'default'

export interface Wording {
    language: string
    /** The translations of the language and of those it falls back on. */
    bundles: [string, object][]
}

export const pageWording = (): Wording => ({
    language: platform.language,
    bundles: platform.languages.map((code) => [
        code,
        platform.getResourceBundle(code, NAMESPACE) ?? {},
    ]),
})

export const adoptWording = ({ language, bundles }: Wording): void => {
    for (const [code, translations] of bundles) {
        platform.addResourceBundle(code, NAMESPACE, translations, true, true)
    }
    platform.setDefaultNamespace(NAMESPACE)
    void platform.changeLanguage(language)
}
