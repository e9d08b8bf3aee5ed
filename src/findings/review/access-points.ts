// Where children do not start their vaccines, or do not finish them.
import { formatList, formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { isSurveysOwn } from '../../method/values/trust'
import { HIGH_DROPOUT, isClearlyPoor, type UnitAccess } from './access'
import { ofTheYear } from './access-text'
import { gapWeight } from './indicator-points'
import type { Point } from './points'
import type { Review } from './review'

const MOST_NAMES = 4
// Children who get no vaccine at all come before every other gap.
const POOR_ACCESS_WEIGHT = 71
const POOR_USE_WEIGHT = 52

export const highDropout = ({ dropouts }: Review): Point[] =>
    dropouts
        .filter(({ isHigh }) => isHigh)
        .slice(0, 1)
        .map(({ percent, last, started, finished }) => ({
            kind: 'gap',
            weight: gapWeight(percent),
            text: i18n.t(
                'Dropout from Penta1 to {{last}} is {{percent}}, or {{number}} children. Trace those who miss a dose.',
                {
                    last: indicatorName(last),
                    percent: formatPercent(percent),
                    number: formatNumber(started - finished),
                }
            ),
        }))

const someOf = (names: string[]): string =>
    formatList(
        names.length > MOST_NAMES
            ? [
                  ...names.slice(0, MOST_NAMES - 1),
                  i18n.t('{{number}} others', {
                      number: formatNumber(names.length - MOST_NAMES + 1),
                  }),
              ]
            : names
    )

const poorAccessText = (units: UnitAccess[]): string => {
    const names = (bySurvey: boolean): string =>
        someOf(
            units
                .filter(({ penta1 }) => isSurveysOwn(penta1) === bySurvey)
                .map(
                    ({ label, penta1 }) =>
                        `${label} (${formatPercent(penta1.coverage)})`
                )
        )
    const [surveyed, measured] = [names(true), names(false)]
    return [
        surveyed &&
            i18n.t(
                'The survey found that too few children get Penta1 in {{units}}.',
                { units: surveyed }
            ),
        measured &&
            i18n.t('Too few children get Penta1 in {{units}}.', {
                units: measured,
            }),
        i18n.t('Find the communities that are missed.'),
    ]
        .filter(Boolean)
        .join(' ')
}

export const accessGaps = (review: Review): Point[] => {
    const { access } = review
    if (!access) {
        return []
    }
    const poorAccess = [access.own, ...access.below]
        .filter((unit) => isClearlyPoor(unit.access))
        .sort((a, b) => (a.penta1.coverage ?? 0) - (b.penta1.coverage ?? 0))
    const poorUse = access.below
        .filter((unit) => isClearlyPoor(unit.utilisation))
        .sort((a, b) => (b.dropout?.percent ?? 0) - (a.dropout?.percent ?? 0))
    const points: Point[] = []
    if (poorAccess.length > 0) {
        points.push({
            kind: 'gap',
            weight: POOR_ACCESS_WEIGHT,
            text: poorAccessText(poorAccess),
        })
    }
    if (poorUse.length > 0) {
        const text = i18n.t(
            'Dropout after Penta1 is over {{limit}} in {{units}}.',
            {
                limit: formatPercent(HIGH_DROPOUT, 0),
                units: someOf(poorUse.map(({ label }) => label)),
            }
        )
        points.push({ kind: 'gap', weight: POOR_USE_WEIGHT, text })
    }
    return points.map((point) => ({
        ...point,
        text: ofTheYear(review, point.text),
    }))
}
