// French and Portuguese give a common noun no capital inside a sentence, but names of indicators,
// sources and flags start with one, since they also serve as headings.
const LANGUAGES = /^(fr|pt)\b/
const COMMON_NOUNS =
    /^(indicators?|anchors?|source|national|group|stage|flags|parts|rule|interval)$/
const START_OR_QUOTE = /(^|[.?!]\s|[«“]\s?)$/
/** The first word of each item of a list, unless it is an abbreviation or a dose. */
const FIRST_WORDS =
    /(^|, | et? )(\p{Lu})(?=\p{Ll}+(?:$|[^\p{L}\d ]| \D))(?!ountdown)/gu

export const caseInSentence = (
    value: string,
    place: { name: string; before: string; language: string }
): string =>
    LANGUAGES.test(place.language) &&
    COMMON_NOUNS.test(place.name) &&
    !START_OR_QUOTE.test(place.before)
        ? value.replace(FIRST_WORDS, (start) => start.toLowerCase())
        : value
