// What the survey found, and how far the facility figure and the estimate lie from it, in sentences.
import {
    formatLimits,
    formatNumber,
    formatPercent,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Aligned } from '../../method/aligned/aligned'
import {
    surveyPoints,
    type SurveyPoint,
} from '../../method/aligned/survey-points'
import type { Analysis, Cell } from '../../method/analysis'
import { readValue } from '../../method/values/value'
import type { Subject } from '../coverage'

/** As a figure is shown, so that a difference is that of the two figures in the sentence. */
export const toTenths = (percent: number): number => Number(percent.toFixed(1))

/** The survey nearest to the cell's year, the later of two. One with the unit's own value comes before any other. */
export const nearestSurvey = (
    analysis: Analysis,
    cell: Cell
): SurveyPoint | null => {
    const isWider = ({ of }: SurveyPoint) => Number(of === 'wider-area')
    const distance = ({ year }: SurveyPoint) => Math.abs(year - cell.year)
    return (
        surveyPoints(analysis, cell).sort(
            (a, b) =>
                isWider(a) - isWider(b) ||
                distance(a) - distance(b) ||
                b.year - a.year
        )[0] ?? null
    )
}

/** The survey by name, with the area where its value is not the unit's own. */
export const surveyLabel = ({ survey, of, areaName }: SurveyPoint): string =>
    ({
        unit: survey.name,
        pooled: i18n.t('{{survey}}, its areas combined', {
            survey: survey.name,
        }),
        'wider-area': `${survey.name}, ${areaName || i18n.t('Whole country')}`,
    })[of]

const NEGLIGIBLE = 1

/** One sentence: the survey's own figure and the gap. Empty without a survey value. */
export const surveyFinding = (
    { analysis, periods }: Pick<Subject, 'analysis' | 'periods'>,
    cell: Cell
): string => {
    const point = nearestSurvey(analysis, cell)
    if (!point) {
        return ''
    }
    const { percent, facility, year } = point
    const words = {
        survey: surveyLabel(point),
        percent: formatPercent(percent),
        year: periods.yearLabel(year),
        facility: formatPercent(facility),
    }
    if (point.of === 'wider-area') {
        return i18n.t(
            'The survey has a value only for a wider area ({{survey}}), {{percent}} for {{year}}.',
            words
        )
    }
    // An assumed figure agrees with the survey by construction, which must not read as a check.
    if (
        facility === null ||
        readValue(analysis, { ...cell, year }).flags.includes('circular')
    ) {
        return i18n.t(
            'The survey ({{survey}}) found {{percent}} for {{year}}.',
            words
        )
    }
    const gap = toTenths(toTenths(percent) - toTenths(facility))
    const points = { points: formatNumber(Math.abs(gap), 1) }
    if (Math.abs(gap) <= NEGLIGIBLE) {
        return i18n.t(
            'The survey ({{survey}}) found {{percent}} for {{year}}, within a point of the {{facility}} that facilities recorded.',
            words
        )
    }
    return gap > 0
        ? i18n.t(
              'The survey ({{survey}}) found {{percent}} for {{year}}, {{points}} points above the {{facility}} that facilities recorded.',
              words,
              points
          )
        : i18n.t(
              'The survey ({{survey}}) found {{percent}} for {{year}}, {{points}} points below the {{facility}} that facilities recorded.',
              words,
              points
          )
}

export const rangeText = ({ range }: Pick<Aligned, 'range'>): string =>
    i18n.t('95% range {{limits}}', { limits: formatLimits(range) })

/** Follows a sentence that gives the facility figure. Empty without an estimate. */
export const alignedFinding = (aligned: Aligned | null): string =>
    aligned
        ? i18n.t('Aligned with the survey, it is {{percent}} ({{range}}).', {
              percent: formatPercent(aligned.percent),
              range: rangeText(aligned),
          })
        : ''
