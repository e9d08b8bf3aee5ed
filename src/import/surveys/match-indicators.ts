import { fold } from '../../language/fold'
import { MEASURE_BY_MEANING, meaningOf } from '../../language/indicator-words'
import { kindOf, OTHER_MEASURES } from '../../language/measures'
import { indicatorName } from '../../language/names'
import { STANDARD_INDICATORS } from '../../method/ids'
import type { Settings } from '../../settings/schema'
import type { Corrections, IndicatorMatch } from './preview'

type Verdict = Pick<IndicatorMatch, 'measure' | 'sureness'>
export type FileLabel = Pick<IndicatorMatch, 'key' | 'name' | 'row'>

const NONE: Verdict = { measure: null, sureness: 'none' }

/** The standard indicators, and those that the user added. */
export const indicatorIds = ({ indicators }: Settings): string[] => [
    ...new Set([...STANDARD_INDICATORS, ...indicators.map(({ id }) => id)]),
]

const compact = (name: string): string => fold(name).replaceAll(' ', '')

// Surveys count facility deliveries among live births, so that indicator comes first.
const facilityDeliveries = ({ indicators }: Settings): string =>
    ['instlivebirths', 'instdeliveries', 'instbirths'].find((id) =>
        indicators.some((indicator) => indicator.id === id)
    ) ?? 'instlivebirths'

const byWords = (name: string, settings: Settings): Verdict => {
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
    const measure = own[0]?.id ?? MEASURE_BY_MEANING.get(meaning)
    if (!meaning || !measure || own.length > 1) {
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

export const matchIndicator = (name: string, settings: Settings): Verdict => {
    const remembered = settings.nameMatches.indicators
    const measure = remembered[fold(name)]
    return measure === null ||
        [...indicatorIds(settings), ...OTHER_MEASURES].includes(measure)
        ? { measure, sureness: 'remembered' }
        : byWords(name, settings)
}

export const matchIndicators = (
    labels: FileLabel[],
    settings: Settings,
    chosen: Corrections['indicators']
): IndicatorMatch[] => {
    const matches = labels.map((label): IndicatorMatch => {
        const measure = chosen?.get(label.key)
        return measure === undefined
            ? { ...label, ...matchIndicator(label.name, settings) }
            : { ...label, measure, sureness: 'chosen' }
    })
    const isKind = ({ measure }: Verdict, kind: string) =>
        measure !== null && kindOf(measure) === kind
    // Beside coverage, "Live births" is the survey's own count and no UN estimate.
    return matches.some((match) => isKind(match, 'coverage'))
        ? matches.map((match) =>
              isKind(match, 'un') && match.sureness !== 'chosen'
                  ? { ...match, ...NONE }
                  : match
          )
        : matches
}
