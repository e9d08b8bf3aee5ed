import { formatLimits, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { judgedFigure } from '../../method/aligned/judged'
import { indicatorOf, type Analysis, type Cell } from '../../method/analysis'
import {
    isFarFromSurvey,
    surveyBeside,
} from '../../method/checks/survey-beside'
import {
    doubtsAbout,
    isSurveysOwn,
    mayServeFor,
} from '../../method/values/trust'
import { readValue } from '../../method/values/value'
import type { KeyFigure } from '../coverage'
import { intervalText } from '../range'

/**
 * On the figure that verdicts rest on. `value` may be that of some months of the cell's year. Null for caesarean
 * sections, which not every woman should have, and for a value that may not be judged.
 */
export const notReachedFigure = (
    analysis: Analysis,
    cell: Cell,
    value = readValue(analysis, cell)
): KeyFigure | null => {
    const judged = judgedFigure(analysis, cell, value)
    const missed = judged.notReached
    // With the unit's own survey value, the denominator's excess over a sound count is the survey's finding.
    const isSurveyed = isSurveysOwn(value) && doubtsAbout(value).length === 0
    if (
        !missed ||
        cell.indicator === 'csection' ||
        !(isSurveyed || mayServeFor('judging', judged))
    ) {
        return null
    }
    const { stage } = indicatorOf(analysis, cell.indicator)
    const people =
        stage === 'pregnancies' || stage === 'deliveries'
            ? i18n.t('Women not reached')
            : i18n.t('Children not reached')
    return {
        // Far from the survey, it is not known that these people went without.
        label:
            !isSurveyed &&
            !judged.aligned &&
            isFarFromSurvey(surveyBeside(analysis, cell))
                ? i18n.t('Not recorded by facilities')
                : people,
        // A survey that found nobody left out does not show that nobody is.
        figure:
            missed.interval && missed.people < 1
                ? i18n.t('Up to {{number}}', {
                      number: formatNumber(missed.interval.high),
                  })
                : formatNumber(missed.people),
        note: [
            isSurveyed && i18n.t('From the survey'),
            judged.aligned
                ? i18n.t('Survey-aligned, 95% range {{limits}}', {
                      limits: formatLimits(missed.interval, 0),
                  })
                : missed.interval && intervalText(missed.interval, 0),
        ]
            .filter(Boolean)
            .join(', '),
    }
}
