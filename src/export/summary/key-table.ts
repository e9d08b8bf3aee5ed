// The two figures of each main indicator, beside the survey and the target.
import { verdictBasis } from '../../findings/aligned/status'
import { figureName } from '../../findings/figures/figure'
import { surveyLabel } from '../../findings/figures/survey-gap'
import { formatTarget } from '../../findings/review/review-text'
import { flagName } from '../../language/flags'
import {
    formatLimits,
    formatList,
    formatPercent,
    NO_VALUE,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import type { Limits } from '../../method/assumptions'
import { kindOf, mainDoubt } from '../../method/values/trust'
import { figureColumn, gridOf, type Grid } from '../report/grid'
import type { Report } from '../report/report'
import { estimateOf, type Standing } from './standings'

const withLimits = (percent?: number | null, limits?: Limits | null): string =>
    formatPercent(percent) + (limits ? `\n${formatLimits(limits)}` : '')

export const verdictText = ({ standing, judged }: Standing): string => {
    if (standing) {
        return {
            met: i18n.t('Met'),
            missed: i18n.t('Missed'),
            unclear: i18n.t('Too close to tell'),
            disputed: i18n.t('Survey disagrees'),
        }[standing]
    }
    const obstacle =
        kindOf(judged) === 'assumed' ? 'circular' : mainDoubt(judged)
    return obstacle ? flagName(obstacle) : NO_VALUE
}

export const keyGrid = ({ periods }: Report, standings: Standing[]): Grid =>
    gridOf<Standing>({
        label: i18n.t('Main indicators'),
        rows: standings,
        columns: [
            wordColumn<Standing>(i18n.t('Indicator'), ({ name }) => name),
            figureColumn<Standing>(figureName('facility'), ({ value }) =>
                withLimits(value.coverage, value.interval)
            ),
            standings.some(estimateOf) &&
                figureColumn<Standing>(figureName('aligned'), (row) =>
                    withLimits(estimateOf(row)?.percent, estimateOf(row)?.range)
                ),
            standings.some(({ point }) => point) &&
                figureColumn<Standing>(i18n.t('Survey'), ({ point }) =>
                    point
                        ? `${formatPercent(point.percent)}\n${i18n.t('for {{year}}', { year: periods.yearLabel(point.year) })}`
                        : NO_VALUE
                ),
            figureColumn<Standing>(i18n.t('Target'), ({ target }) =>
                formatTarget(target)
            ),
            wordColumn(i18n.t('Verdict'), verdictText),
        ].flatMap((column) => column || []),
    })

/** Which figure the verdicts rest on, by indicator where they differ. */
export const basisSentence = (standings: Standing[]): string => {
    const groups = [true, false]
        .map((isAligned) =>
            standings.filter(
                ({ standing, judged }) =>
                    standing && Boolean(judged.aligned) === isAligned
            )
        )
        .filter((group) => group.length > 0)
    return groups
        .map(
            (group) =>
                (groups.length > 1
                    ? `${formatList(group.map(({ name }) => name))} – `
                    : '') + verdictBasis(group[0].judged)
        )
        .join(' ')
}

const MEANINGS: Record<string, (() => string) | undefined> = {
    anc4: () => i18n.t('ANC4 is four or more antenatal visits.'),
    penta3: () =>
        i18n.t(
            'Penta3 is the third dose against diphtheria, tetanus and pertussis.'
        ),
    measles1: () => i18n.t('Measles 1 is the first dose against measles.'),
}

/** What a reader who sees nothing else needs in order to read the table. */
export const keyNote = (standings: Standing[]): string => {
    const surveys = [
        ...new Set(
            standings.flatMap(({ point }) => (point ? surveyLabel(point) : []))
        ),
    ]
    return [
        ...standings.map(
            ({ cell, name }) =>
                name === indicatorName(cell.indicator) &&
                MEANINGS[cell.indicator]?.()
        ),
        i18n.t('Under each figure are its 95% limits.'),
        standings.some(estimateOf) &&
            i18n.t(
                'The aligned estimate takes its level from the survey, and its differences between areas and years from the facilities.'
            ),
        surveys.length > 0 &&
            i18n.t('Survey used – {{surveys}}.', {
                surveys: formatList(surveys),
            }),
    ]
        .filter(Boolean)
        .join(' ')
}
