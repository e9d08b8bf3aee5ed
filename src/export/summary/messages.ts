// The three things that a report says first: the targets, who is left out, and what has changed.
import { denominatorFinding, yearName } from '../../findings/coverage'
import { firstNames } from '../../findings/unit-names'
import type { UnitValue } from '../../findings/unit-values'
import { someUnits } from '../../language/counted'
import {
    formatLimits,
    formatList,
    formatPercent,
    formatSigned,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorOf } from '../../method/analysis'
import {
    isFarFromSurvey,
    surveyBeside,
} from '../../method/checks/survey-beside'
import { isWholeYear } from '../../method/indexing'
import { mayServeFor } from '../../method/values/trust'
import { documentUnits } from '../report/main-results'
import { levelName, type Report } from '../report/report'
import { finalName } from '../report/value-text'
import { basisSentence } from './key-table'
import { judgedUnits, leadOf, soundOnes, type Standing } from './standings'

export interface Message {
    headline: string
    detail: string
}

const NAMED_UNITS = 3

const joined = (...sentences: (string | false | null)[]): string =>
    sentences.filter(Boolean).join(' ')

const named = ({ name, judged }: Standing): string =>
    `${name} (${formatPercent(judged.coverage)})`

const targetsMessage = (standings: Standing[]): Message => {
    const [met, missed, open] = [
        ['met'],
        ['missed'],
        ['unclear', 'disputed'],
    ].map((kinds) =>
        standings.filter(({ standing }) => kinds.includes(standing ?? ''))
    )
    const total = standings.filter(({ target }) => target !== null).length
    const list = (group: Standing[]) => ({
        indicators: formatList(group.map(named)),
    })
    const sound = soundOnes(standings)
    if (met.length + missed.length + open.length === 0) {
        return sound.length > 0
            ? {
                  headline: i18n.t(
                      'No target is set for the indicators that can be judged.'
                  ),
                  detail: i18n.t('Coverage – {{indicators}}.', list(sound)),
              }
            : {
                  headline: i18n.t('No main indicator can be judged.'),
                  detail: i18n.t(
                      'Their figures are missing, assumed or doubtful.'
                  ),
              }
    }
    return {
        headline:
            met.length === total
                ? i18n.t('Every main target is met.')
                : met.length === 0
                  ? i18n.t('No main target is clearly met.')
                  : i18n.t(
                        '{{count}} of the {{total}} main targets is clearly met.',
                        {
                            count: met.length,
                            total,
                            defaultValue_plural:
                                '{{count}} of the {{total}} main targets are clearly met.',
                        }
                    ),
        detail: joined(
            met.length > 0 && i18n.t('Met – {{indicators}}.', list(met)),
            missed.length > 0 &&
                i18n.t('Missed – {{indicators}}.', list(missed)),
            open.length > 0 &&
                i18n.t('The figures cannot tell – {{indicators}}.', list(open)),
            basisSentence(standings)
        ),
    }
}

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

const reachMessage = (report: Report, lead: Standing): Message => {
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
              detail: where,
          }
        : {
              headline: `${finalName(report)}.`,
              detail: denominatorFinding(report, {
                  ...report.place,
                  stage: 'liveBirths',
                  source: 'decided',
              }),
          }
}

// In points. More than this in a year is more often an error than a change.
const SUSPECT_CHANGE = 15

const changeMessage = (report: Report, standings: Standing[]): Message => {
    const compared = standings.filter(({ lastYear }) => lastYear?.difference)
    if (compared.length === 0) {
        return {
            headline: i18n.t('No change can be measured yet.'),
            detail: i18n.t(
                'That needs sound figures for this year and the one before.'
            ),
        }
    }
    const [up, down, level] = [1, -1, 0].map((way) =>
        compared.filter(({ lastYear }) => lastYear?.direction === way)
    )
    const pointsOf = ({ lastYear }: Standing) =>
        lastYear?.difference?.points ?? 0
    const list = (group: Standing[]) => ({
        indicators: formatList(
            group.map((row) => `${row.name} (${formatSigned(pointsOf(row))})`)
        ),
    })
    const before = yearName(report, report.place.year - 1)
    const since = {
        year: isWholeYear(report.analysis, report.place.year)
            ? before
            : i18n.t('{{year}} (same months)', { year: before }),
    }
    return {
        headline:
            up.length + down.length === 0
                ? i18n.t(
                      'Facilities recorded no clear change since {{year}}.',
                      since
                  )
                : down.length === 0
                  ? i18n.t(
                        'Facilities recorded progress since {{year}}.',
                        since
                    )
                  : up.length === 0
                    ? i18n.t(
                          'Facilities recorded a fall since {{year}}.',
                          since
                      )
                    : i18n.t(
                          'Facilities recorded both rises and falls since {{year}}.',
                          since
                      ),
        detail: joined(
            up.length > 0 &&
                i18n.t('Up, in points – {{indicators}}.', list(up)),
            down.length > 0 &&
                i18n.t('Down, in points – {{indicators}}.', list(down)),
            level.length > 0 &&
                i18n.t('About the same – {{indicators}}.', {
                    indicators: formatList(level.map(({ name }) => name)),
                }),
            [...up, ...down].some(
                (row) => Math.abs(pointsOf(row)) >= SUSPECT_CHANGE
            ) &&
                i18n.t(
                    'So large a change may be an error in the data, so check the counts first.'
                )
        ),
    }
}

export const mainMessages = (
    report: Report,
    standings: Standing[]
): Message[] => [
    targetsMessage(standings),
    reachMessage(report, leadOf(standings)),
    changeMessage(report, standings),
]
