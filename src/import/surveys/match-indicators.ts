import { fold } from '../../language/fold'
import { MEASURE_BY_MEANING, meaningOf } from '../../language/indicator-words'
import { kindOf, OTHER_MEASURES } from '../../language/measures'
import { indicatorName } from '../../language/names'
import { STANDARD_INDICATORS } from '../../method/ids'
import type { Settings } from '../../settings/schema'
import { remembering } from '../remembering'
import type { Corrections, IndicatorMatch } from './preview'
import { MEASURE_BY_CODE } from './words/indicator-codes'
import { checkedMeasure, measureInReport } from './words/report-names'

type Verdict = Pick<IndicatorMatch, 'measure' | 'sureness'>
export type FileLabel = Pick<IndicatorMatch, 'key' | 'name' | 'row' | 'code'>

const NONE: Verdict = { measure: null, sureness: 'none' }

/** The standard indicators, and those that the user added. */
export const indicatorIds = ({ indicators }: Settings): string[] => [
    ...new Set([...STANDARD_INDICATORS, ...indicators.map(({ id }) => id)]),
]

const compact = remembering((name) => fold(name).replaceAll(' ', ''))

// Surveys count facility deliveries among live births, so that indicator comes first.
const facilityDeliveries = ({ indicators }: Settings): string =>
    ['instlivebirths', 'instdeliveries', 'instbirths'].find((id) =>
        indicators.some((indicator) => indicator.id === id)
    ) ?? 'instlivebirths'

// In a numbered list, "2. Measles" is no second dose. "2. dose of measles" is.
const NUMBERING =
    /(?<=^|› )(\d+(\.\d+)+|\(?\d+(\.\d+)*[.)]) (?!doses?\b)(?=\p{L})/giu

const byWords = (name: string, settings: Settings, code: string): Verdict => {
    const named = settings.indicators.filter((indicator) => indicator.name)
    const exact =
        settings.indicators.find(
            (one) => fold(indicatorName(one.id, [one])) === fold(name)
        )?.id ??
        indicatorIds(settings).find((id) => compact(id) === compact(name))
    if (exact && !name.includes('<')) {
        return { measure: exact, sureness: 'exact' }
    }
    const meaning = meaningOf(name)
    const own = named.filter((own) => meaningOf(own.name ?? '') === meaning)
    const worded = meaning
        ? (own[0]?.id ??
          MEASURE_BY_MEANING.get(meaning) ??
          measureInReport(name, named))
        : null
    const measure =
        MEASURE_BY_CODE.get(code || name) ??
        (worded && checkedMeasure(name, worded))
    if (!measure || own.length > 1) {
        return NONE
    }
    return {
        measure:
            measure === 'instdeliveries' && own.length === 0
                ? facilityDeliveries(settings)
                : measure,
        sureness: 'close',
    }
}

export const matchIndicator = (
    name: string,
    settings: Settings,
    code = ''
): Verdict => {
    const remembered = settings.nameMatches.indicators
    const measure = remembered[fold(name)]
    return measure === null ||
        [...indicatorIds(settings), ...OTHER_MEASURES].includes(measure)
        ? { measure, sureness: 'remembered' }
        : byWords(name.replace(NUMBERING, ''), settings, code)
}

export const matchIndicators = (
    labels: FileLabel[],
    settings: Settings,
    chosen: Corrections['indicators']
): IndicatorMatch[] => {
    const matches = labels.map((label): IndicatorMatch => {
        const measure = chosen?.get(label.key)
        return measure === undefined
            ? { ...label, ...matchIndicator(label.name, settings, label.code) }
            : { ...label, measure, sureness: 'chosen' }
    })
    const isKind = ({ measure }: Verdict, kind: string) =>
        measure !== null && kindOf(measure) === kind
    // Beside coverage, "Live births" is the survey's own count and no UN estimate.
    return matches.some((match) => isKind(match, 'coverage'))
        ? matches.map((match) =>
              isKind(match, 'un') &&
              match.sureness !== 'chosen' &&
              !MEASURE_BY_CODE.has(match.code)
                  ? { ...match, ...NONE }
                  : match
          )
        : matches
}
