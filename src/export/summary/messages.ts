// The three things that a report says first: the targets, who is left out, and what has changed.
import { yearName } from '../../findings/coverage'
import { formatList, formatPercent, formatSigned } from '../../language/format'
import { i18n } from '../../language/i18n'
import { isWholeYear } from '../../method/indexing'
import type { Report } from '../report/report'
import { basisSentence } from './key-table'
import { joined, type Message } from './message'
import { reachMessage } from './reach'
import { leadOf, soundOnes, type Standing } from './standings'

const named = ({ name, judged }: Standing): string =>
    `${name} (${formatPercent(judged.coverage)})`

const metHeadline = (count: number, total: number): string =>
    count === total
        ? i18n.t('Every main target is met.')
        : i18n.t('{{count}} of the {{total}} main targets is clearly met.', {
              count,
              total,
              defaultValue_plural:
                  '{{count}} of the {{total}} main targets are clearly met.',
          })

const missedHeadline = (count: number, total: number): string =>
    count === total
        ? i18n.t('No main target is met.')
        : i18n.t('{{count}} of the {{total}} main targets is clearly missed.', {
              count,
              total,
              defaultValue_plural:
                  '{{count}} of the {{total}} main targets are clearly missed.',
          })

const levelHeadline = (sound: Standing[]): string =>
    sound.length > 1
        ? i18n.t(
              'Coverage of the main services runs from {{low}} to {{high}}.',
              {
                  low: formatPercent(sound[0].judged.coverage, 0),
                  high: formatPercent(
                      sound[sound.length - 1].judged.coverage,
                      0
                  ),
              }
          )
        : i18n.t('Coverage – {{indicators}}.', { indicators: named(sound[0]) })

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
    if (sound.length === 0) {
        return {
            headline: i18n.t('No main indicator can be judged.'),
            detail: i18n.t('Their figures are missing, assumed or doubtful.'),
        }
    }
    return {
        headline:
            met.length > 0
                ? metHeadline(met.length, total)
                : missed.length > 0
                  ? missedHeadline(missed.length, total)
                  : levelHeadline(sound),
        detail: joined(
            total === 0 && i18n.t('No targets are set yet.'),
            met.length > 0 && i18n.t('Met – {{indicators}}.', list(met)),
            missed.length > 0 &&
                i18n.t('Missed – {{indicators}}.', list(missed)),
            open.length > 0 &&
                i18n.t(
                    'The figures cannot tell whether the target is met – {{indicators}}.',
                    list(open)
                ),
            basisSentence(standings)
        ),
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
            down.length > 0
                ? i18n.t(
                      'Facilities recorded a fall in {{count}} main indicator since {{year}}.',
                      {
                          count: down.length,
                          defaultValue_plural:
                              'Facilities recorded a fall in {{count}} main indicators since {{year}}.',
                      },
                      since
                  )
                : up.length > 0
                  ? i18n.t(
                        'Facilities recorded a rise in {{count}} main indicator since {{year}}.',
                        {
                            count: up.length,
                            defaultValue_plural:
                                'Facilities recorded a rise in {{count}} main indicators since {{year}}.',
                        },
                        since
                    )
                  : i18n.t(
                        'Facilities recorded no clear change since {{year}}.',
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
