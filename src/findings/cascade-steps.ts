// The arithmetic of a denominator, a line at a time, with enough digits to redo it on a calculator.
import {
    formatExact,
    formatNumber,
    formatPercent,
    formatSigned,
} from '../language/format'
import { i18n } from '../language/i18n'
import {
    indicatorName,
    rateName,
    sourceName,
    stageName,
} from '../language/names'
import { MONTHS_IN_YEAR } from '../method/dataset'
import type { MixPart } from '../method/sums/explain-mix'
import type {
    CountExplanation,
    DenominatorExplanation,
    Derivation,
    Explanation,
    StepExplanation,
} from '../method/values/explain'
import { firstNames } from './unit-names'

export interface Line {
    what: string
    detail?: string
    operation?: string
    result: string
}

type YearLabel = (year: number) => string

const decimalsFor = (size: number | null): number =>
    size !== null && Math.abs(size) < 1000 && !Number.isInteger(size) ? 2 : 0

const amount = (size: number | null): string =>
    formatNumber(size, decimalsFor(size))

export const stepOperation = ({
    direction,
    factor,
}: Pick<StepExplanation, 'direction' | 'factor'>): string =>
    `${direction === 1 ? '×' : '÷'} ${formatExact(factor)}`

export const stepText = ({
    step,
    rate,
}: Pick<StepExplanation, 'step' | 'rate'>): string => {
    const text = `${rateName(step.rate)} ${formatPercent(100 * rate, 2)}`
    return step.to === 'childrenMeasles2'
        ? i18n.t('{{rate}}, twice, from infants due Penta1', { rate: text })
        : text
}

const countDetail = (count: CountExplanation): string =>
    [
        count.reportingRate !== null &&
            i18n.t('Reporting rate {{percent}}.', {
                percent: formatPercent(100 * count.reportingRate),
            }),
        count.outliers + count.filled + count.missing > 0 &&
            i18n.t(
                'Monthly figures – {{outliers}} outlying, {{filled}} filled in, {{missing}} left missing.',
                {
                    outliers: formatNumber(count.outliers),
                    filled: formatNumber(count.filled),
                    missing: formatNumber(count.missing),
                }
            ),
    ]
        .filter(Boolean)
        .join(' ')

const countLines = (
    count: CountExplanation,
    indicator: string,
    yearLabel: YearLabel
): Line[] => {
    const { reported, used } = count
    const first = {
        what: i18n.t('{{indicator}} as reported, {{year}}', {
            indicator,
            year: yearLabel(count.year),
        }),
        detail: countDetail(count),
        result: amount(reported),
    }
    const change = used === null ? null : used - (reported ?? 0)
    return used === reported
        ? [first]
        : [
              first,
              {
                  what: i18n.t('{{indicator}} after cleaning', { indicator }),
                  detail: i18n.t(
                      'Adjusted for missing reports and outliers. Data quality shows each month.'
                  ),
                  operation: formatSigned(change, decimalsFor(change)),
                  result: amount(used),
              },
          ]
}

const entryLines = (
    { source, anchor, growth, entry, finishedMonths }: Derivation,
    yearLabel: YearLabel
): Line[] => {
    const what = stageName(entry.stage)
    const scaled =
        finishedMonths < MONTHS_IN_YEAR
            ? ` ${i18n.t('Scaled to {{months}} of 12 months.', { months: formatNumber(finishedMonths) })}`
            : ''
    const result = amount(entry.size)
    if (!anchor) {
        return [{ what, detail: `${sourceName(source)}.${scaled}`, result }]
    }
    const lines = [
        ...countLines(anchor.count, indicatorName(anchor.id), yearLabel),
        {
            what,
            detail: i18n.t('Survey coverage of {{indicator}} {{percent}}', {
                indicator: indicatorName(anchor.id),
                percent: formatPercent(anchor.surveyPercent),
            }),
            operation: `÷ ${formatExact(anchor.surveyPercent / 100)}`,
            result: amount(anchor.cohort),
        },
    ]
    return growth === null
        ? lines
        : [
              ...lines,
              {
                  what,
                  detail:
                      i18n.t('Growth of the projection from {{year}}.', {
                          year: yearLabel(anchor.count.year),
                      }) + scaled,
                  operation: `× ${formatExact(growth)}`,
                  result,
              },
          ]
}

const mixLine = (part: MixPart): Line => {
    const { source, share, size, unitNames, anchor, start, factor } = part
    const from = anchor
        ? `${amount(anchor.count)} ÷ ${formatExact(anchor.surveyPercent / 100)}`
        : amount(start)
    return {
        what: `${sourceName(source)} (${formatPercent(100 * share)})`,
        detail: firstNames(unitNames),
        operation: `${from} × ${formatExact(factor)}`,
        result: amount(size),
    }
}

export const denominatorLines = (
    { derivation, value }: DenominatorExplanation,
    yearLabel: YearLabel
): Line[] => {
    if (!derivation) {
        return []
    }
    if (derivation.mix) {
        return [
            ...derivation.mix.map(mixLine),
            {
                what: i18n.t('With the exceptions of the decision'),
                detail: i18n.t(
                    'The sum of the lines above. Open an org unit to see each of its steps.'
                ),
                result: amount(value.denominator),
            },
        ]
    }
    return [
        ...entryLines(derivation, yearLabel),
        ...derivation.steps.map((step) => ({
            what: stageName(step.stage),
            detail: stepText(step),
            operation: stepOperation(step),
            result: amount(step.size),
        })),
    ]
}

export const coverageLines = (
    explanation: Explanation,
    indicator: string,
    yearLabel: YearLabel
): Line[] => {
    const { numerator, denominator, coverage } = explanation.value
    return [
        ...denominatorLines(explanation, yearLabel),
        ...countLines(explanation.count, indicator, yearLabel),
        {
            what: i18n.t('Coverage'),
            operation:
                coverage === null
                    ? undefined
                    : `${amount(numerator)} ÷ ${amount(denominator)}`,
            result: formatPercent(coverage),
        },
    ]
}
