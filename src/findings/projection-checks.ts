// The national projection against what is credible, and against the UN's figures.
import { formatExact, formatList, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import { sourceName } from '../language/names'
import {
    verdictColumn,
    wordColumn,
    type TextTable,
} from '../language/text-table'
import {
    checkProjection,
    CREDIBLE,
    UN_MARGINS,
    type ProjectionCheck,
    type ProjectionCheckId,
} from '../method/checks/projection-checks'
import { partOf } from './anchors'
import type { DatedAnalysis } from './dated-analysis'

const NAMES: Record<ProjectionCheckId, () => string> = {
    population: () => i18n.t('Total population'),
    growth: () => i18n.t('Yearly growth (%)'),
    birthRate: () => i18n.t('Births per 1,000 people'),
    deathRate: () => i18n.t('Implied deaths per 1,000 people'),
}

const ruleOf = ({ id, un }: ProjectionCheck): string => {
    const bounds = CREDIBLE[id]
    const margin = UN_MARGINS[id]
    const limit = margin === undefined ? '' : formatExact(margin)
    if (!bounds) {
        return i18n.t('Within {{limit}}% of the UN figure', { limit })
    }
    const range = {
        low: formatExact(bounds.low),
        high: formatExact(bounds.high),
    }
    return limit && un !== null
        ? i18n.t(
              'From {{low}} to {{high}}, and within {{limit}} of the UN figure',
              range,
              { limit }
          )
        : i18n.t('From {{low}} to {{high}}', range)
}

export const checksSentence = (
    { analysis, periods }: DatedAnalysis,
    year: number
): string | false => {
    const checks = checkProjection(analysis, year)
    const made = checks.filter(({ suspect }) => suspect !== null)
    const failed = made.filter(({ suspect }) => suspect).length
    const values = {
        year: periods.yearLabel(year),
        ...partOf(failed, made.length),
    }
    if (failed > 0) {
        return failed < made.length
            ? i18n.t(
                  'The national projection for {{year}} is suspect, as it fails {{number}} of {{total}} checks.',
                  values
              )
            : i18n.t(
                  'The national projection for {{year}} is suspect, as it fails every check that can be made.',
                  values
              )
    }
    // Passing some checks says little while others cannot be made.
    return (
        made.length > 0 &&
        made.length === checks.length &&
        checks.every(({ id, un }) => un !== null || !UN_MARGINS[id]) &&
        i18n.t(
            'The national projection for {{year}} agrees with the UN figures.',
            values
        )
    )
}

/** A decision holds for every year, so this names all that fail. */
export const failedYearsSentence = ({
    analysis,
    periods,
}: DatedAnalysis): string | false => {
    const years = analysis.years.filter((year) =>
        checkProjection(analysis, year).some(({ suspect }) => suspect)
    )
    return (
        years.length > 0 &&
        i18n.t(
            'The national projection fails at least one check for {{years}}.',
            {
                years: formatList(years.map(periods.yearLabel)),
            }
        )
    )
}

export const projectionCheckTable = (
    { analysis, periods }: DatedAnalysis,
    year: number
): TextTable<ProjectionCheck> => {
    const figure = (title: string, key: 'projected' | 'un') => ({
        ...wordColumn<ProjectionCheck>(title, (check) =>
            formatNumber(check[key], check.id === 'population' ? 0 : 1)
        ),
        numeric: true,
    })
    return {
        label: i18n.t('Checks of the national projection, {{year}}', {
            year: periods.yearLabel(year),
        }),
        rows: checkProjection(analysis, year),
        rowKey: ({ id }) => id,
        columns: [
            wordColumn(i18n.t('Check'), (check) => NAMES[check.id]()),
            figure(sourceName('projection'), 'projected'),
            figure(sourceName('un'), 'un'),
            wordColumn(i18n.t('Expected'), ruleOf),
            verdictColumn(({ suspect }) => suspect),
        ],
    }
}
