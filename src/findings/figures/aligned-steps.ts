// How an aligned estimate came about, and how far to lean on it.
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { OLD_SURVEY, type Aligned } from '../../method/aligned/aligned'
import { surveyPoints } from '../../method/aligned/survey-points'
import type { Cell } from '../../method/analysis'
import { readValue } from '../../method/values/value'
import type { Line } from '../cascade-steps'
import { yearName, type Subject } from '../coverage'
import { surveyLabel, toTenths } from './survey-gap'

const sentences = (...all: (string | false | undefined)[]): string =>
    all.filter(Boolean).join(' ')

const levelDetail = (
    { analysis, periods }: Subject,
    cell: Cell,
    { levelFrom, surveys, steps }: Aligned
): string => {
    if (levelFrom === 'no-area') {
        return i18n.t(
            'The survey has no value here, so this is the level that fits its other areas.'
        )
    }
    const between =
        surveys.length > 1 &&
        i18n.t('Between two surveys both count, the nearer one more.')
    const point = surveyPoints(analysis, cell).find(
        ({ survey }) => survey.id === surveys[0].id
    )
    if (levelFrom === 'areas' || !point) {
        return sentences(
            i18n.t('The mean of the survey’s areas, weighted by denominator.'),
            point?.of === 'unit' &&
                toTenths(point.percent) !== toTenths(steps.level) &&
                i18n.t(
                    'The survey’s own total, {{percent}}, weights them in another way.',
                    { percent: formatPercent(point.percent) }
                ),
            between
        )
    }
    return sentences(
        i18n.t('The survey ({{survey}}) found {{percent}} for {{year}}.', {
            survey: surveyLabel(point),
            percent: formatPercent(point.percent),
            year: periods.yearLabel(point.year),
        }),
        between ||
            (toTenths(point.percent) !== toTenths(steps.level) &&
                i18n.t(
                    'A sample has chance in it, so the value is drawn towards what the facility figures suggest.'
                ))
    )
}

const differenceDetail = (
    { periods }: Subject,
    { levelFrom, baselineYear }: Aligned,
    points: number
): string => {
    if (levelFrom === 'own' || (levelFrom === 'areas' && points === 0)) {
        return i18n.t('None, because the survey measured this same area.')
    }
    return i18n.t(
        'How far its facility figure for {{year}} lay from the survey area’s, counting only the part taken as real.',
        { year: periods.yearLabel(baselineYear) }
    )
}

const changeDetail = (
    subject: Subject,
    cell: Cell,
    { baselineYear, surveys, steps }: Aligned
): string => {
    const [before, after] = [baselineYear, cell.year].map(
        (year) => readValue(subject.analysis, { ...cell, year }).coverage
    )
    const baseline = yearName(subject, baselineYear)
    const standIn =
        baselineYear !== surveys[0].referenceYear &&
        i18n.t(
            'The survey’s year has no sound facility figure, so {{year}} stands in for it.',
            { year: baseline }
        )
    if (cell.year === baselineYear) {
        return standIn || i18n.t('This is the year that the survey describes.')
    }
    const goesFurther =
        before !== null &&
        after !== null &&
        Math.abs(steps.change) > Math.abs(after - before)
    return sentences(
        standIn,
        i18n.t(
            'Facilities recorded {{before}} in {{baseline}} and {{after}} in {{year}}.',
            {
                baseline,
                before: formatPercent(before),
                year: yearName(subject, cell.year),
                after: formatPercent(after),
            }
        ),
        goesFurther
            ? i18n.t(
                  'The estimate follows on a scale with more room near 50% than near 100%, so here it moves further.'
              )
            : i18n.t('Only the part taken as real counts.')
    )
}

const added = (points: number): string =>
    `${points < 0 ? '−' : '+'} ${formatNumber(Math.abs(points), 1)}`

/** The three steps. Each is the difference of two rounded results, so that they add up as shown. */
export const alignedLines = (
    subject: Subject,
    cell: Cell,
    aligned: Aligned
): Line[] => {
    const { steps, percent } = aligned
    const [level, atSurvey, now] = [
        steps.level,
        steps.level + steps.difference,
        percent,
    ].map(toTenths)
    return [
        {
            what: i18n.t('The survey area’s level'),
            detail: levelDetail(subject, cell, aligned),
            result: formatPercent(level),
        },
        {
            what: i18n.t('The difference here'),
            detail: differenceDetail(subject, aligned, atSurvey - level),
            operation: added(atSurvey - level),
            result: formatPercent(atSurvey),
        },
        {
            what: i18n.t('The change from the survey’s year'),
            detail: changeDetail(subject, cell, aligned),
            operation: added(now - atSurvey),
            result: formatPercent(percent),
        },
    ]
}

// Below this share, a gap of 20 points between two facility figures moves the estimate by under 2.
const SAYS_NOTHING = 0.1
const NEARLY_ALL = 0.95
// The share is known only roughly.
const STEP = 5

const saysNothing = ({ measuredOn, realShare }: Aligned): boolean =>
    measuredOn !== null && realShare < SAYS_NOTHING

/** How much of a difference between facility figures is taken as real, and on what evidence. */
export const realShareSentence = (aligned: Aligned): string => {
    const { measuredOn, realShare } = aligned
    const words = {
        areas: formatNumber(measuredOn),
        share: formatPercent(STEP * Math.round((100 * realShare) / STEP), 0),
    }
    if (measuredOn === null) {
        return i18n.t(
            'The survey has too few areas to test the facility figures, so about {{share}} of a difference between them is assumed to be real.',
            words
        )
    }
    if (saysNothing(aligned)) {
        return i18n.t(
            'Across the survey’s {{areas}} areas, facility figures said almost nothing about where coverage is higher or lower, so the estimate stays close to the survey.',
            words
        )
    }
    return realShare >= NEARLY_ALL
        ? i18n.t(
              'Across the survey’s {{areas}} areas, nearly all of a difference between facility figures proved real.',
              words
          )
        : i18n.t(
              'Across the survey’s {{areas}} areas, about {{share}} of a difference between facility figures proved real. The rest is taken for error.',
              words
          )
}

/** Empty while the survey is recent. */
export const oldSurveySentence = ({ surveyAge }: Aligned): string =>
    surveyAge >= OLD_SURVEY
        ? i18n.t(
              'The survey is growing old. It describes {{years}} years earlier, and the range widens with every year until a newer one is added in Setup.',
              { years: formatNumber(surveyAge) }
          )
        : ''

/** What must be said wherever the estimate is a headline. Empty if nothing. */
export const alignedCautions = (aligned: Aligned): string =>
    sentences(
        saysNothing(aligned) && realShareSentence(aligned),
        oldSurveySentence(aligned)
    )
