// How many a service did not reach, and where.
import { denominatorFinding } from '../../findings/coverage'
import { firstNames } from '../../findings/unit-names'
import type { UnitValue } from '../../findings/unit-values'
import { someUnits } from '../../language/counted'
import {
    formatLimits,
    formatList,
    formatNumber,
    formatPercent,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorOf } from '../../method/analysis'
import {
    isFarFromSurvey,
    surveyBeside,
} from '../../method/checks/survey-beside'
import { mayServeFor } from '../../method/values/trust'
import { documentUnits } from '../report/main-results'
import { levelName, type Report } from '../report/report'
import { finalValue } from '../report/value-text'
import { joined, type Message } from './message'
import { judgedUnits, type Standing } from './standings'

const NAMED_UNITS = 3

/** The lowest and highest units, and those that doubts keep out of the ranking, which may be lower still. */
export const whereSentence = (report: Report, standing: Standing): string => {
    const units = judgedUnits(report, standing)
        .filter(
            ({ value }) =>
                value.coverage !== null && !value.flags.includes('circular')
        )
        .sort((a, b) => (a.value.coverage ?? 0) - (b.value.coverage ?? 0))
    const ranked = units.filter(({ value }) => mayServeFor('ranking', value))
    const others = units.filter((unit) => !ranked.includes(unit))
    const list = (some: UnitValue[]) =>
        formatList(
            some.map(
                ({ label, value }) =>
                    `${label} (${formatPercent(value.coverage, 0)})`
            )
        )
    return joined(
        ranked.length > 1 &&
            i18n.t('Lowest – {{lowest}}. Highest – {{highest}}.', {
                lowest: list(
                    ranked.slice(
                        0,
                        Math.min(NAMED_UNITS, Math.floor(ranked.length / 2))
                    )
                ),
                highest: list(ranked.slice(-1)),
            }),
        others.length > 0 &&
            i18n.t(
                'The data is too uncertain to rank in {{some}} ({{units}}).',
                {
                    some: someUnits(
                        others.length,
                        documentUnits(report).length,
                        levelName(report, others[0].unit)
                    ),
                    units: firstNames(others.map(({ label }) => label)),
                }
            )
    )
}

const roughly = (people: number): number =>
    Number(Math.round(people).toPrecision(2))

/** Null where it is not known that people went without: for a doubtful figure, or a facility figure far from the survey. */
export const notReachedSentence = (
    { analysis }: Report,
    { cell, name, judged }: Standing
): string | null => {
    const { notReached, aligned } = judged
    if (
        !notReached?.interval ||
        notReached.people < 1 ||
        cell.indicator === 'csection' ||
        !mayServeFor('judging', judged) ||
        (!aligned && isFarFromSurvey(surveyBeside(analysis, cell)))
    ) {
        return null
    }
    const { stage } = indicatorOf(analysis, cell.indicator)
    const { low, high } = notReached.interval
    const count = roughly(notReached.people)
    const words = {
        indicator: name,
        limits: formatLimits({ low: roughly(low), high: roughly(high) }, 0),
    }
    return stage === 'pregnancies' || stage === 'deliveries'
        ? i18n.t(
              '{{indicator}} – about {{count}} woman was not reached ({{limits}}).',
              {
                  count,
                  defaultValue_plural:
                      '{{indicator}} – about {{count}} women were not reached ({{limits}}).',
              },
              words
          )
        : i18n.t(
              '{{indicator}} – about {{count}} child was not reached ({{limits}}).',
              {
                  count,
                  defaultValue_plural:
                      '{{indicator}} – about {{count}} children were not reached ({{limits}}).',
              },
              words
          )
}

export const figureSentence = ({ judged }: Standing): string =>
    judged.aligned
        ? i18n.t('These figures are aligned with the survey.')
        : i18n.t('These are the figures that facilities recorded.')

const birthsHeadline = (report: Report): string => {
    const { denominator } = finalValue(report, 'liveBirths')
    return denominator === null
        ? i18n.t('Live births cannot be estimated.')
        : i18n.t('Live births are estimated at about {{births}}.', {
              births: formatNumber(roughly(denominator)),
          })
}

export const reachMessage = (report: Report, lead: Standing): Message => {
    const [missed, where] = [
        notReachedSentence(report, lead),
        whereSentence(report, lead),
    ]
    return missed || where
        ? {
              headline:
                  missed ??
                  i18n.t('{{indicator}} – coverage by area.', {
                      indicator: lead.name,
                  }),
              detail: joined(where, figureSentence(lead)),
          }
        : {
              headline: birthsHeadline(report),
              detail: denominatorFinding(report, {
                  ...report.place,
                  stage: 'liveBirths',
                  source: 'decided',
              }),
          }
}
