// The denominators in use and why, in a few lines.
import { choiceText } from '../../findings/decision'
import { decisionSentence } from '../../findings/provenance'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { groupName } from '../../language/names'
import { GROUPS } from '../../method/ids'
import { doubtsAbout } from '../../method/values/trust'
import { readDenominator } from '../../method/values/value'
import { reasonSentences } from '../report/assumptions'
import type { Report } from '../report/report'
import { finalValue } from '../report/value-text'

const LONGEST_REASON = 320

const sourcesSentence = ({ analysis: { choices } }: Report): string => {
    const texts = GROUPS.map((group) => {
        const source = choiceText(choices, group)
        return choices.exceptions.some((one) => one.group === group)
            ? i18n.t('{{source}}, with exceptions', { source })
            : source
    })
    return new Set(texts).size === 1
        ? i18n.t('Denominator – {{source}}.', { source: texts[0] })
        : GROUPS.map((group, index) =>
              i18n.t('{{group}} – {{source}}.', {
                  group: groupName(group),
                  source: texts[index],
              })
          ).join(' ')
}

/** The live births that result, beside the projection, which people know. */
const birthsSentence = (report: Report): string | null => {
    const { denominator, source } = finalValue(report, 'liveBirths')
    if (denominator === null) {
        return null
    }
    const births = formatNumber(denominator)
    const projected =
        source !== 'projection' &&
        report.analysis.sources.includes('projection')
            ? readDenominator(report.analysis, {
                  ...report.place,
                  stage: 'liveBirths',
                  source: 'projection',
              })
            : null
    if (!projected?.denominator) {
        return i18n.t('That gives {{births}} live births.', { births })
    }
    const words = { births, projected: formatNumber(projected.denominator) }
    return doubtsAbout(projected).length > 0
        ? i18n.t(
              'That gives {{births}} live births, against {{projected}} in the population projection, which is doubtful.',
              words
          )
        : i18n.t(
              'That gives {{births}} live births, against {{projected}} in the population projection.',
              words
          )
}

export const decisionSummary = (report: Report): string[] =>
    [
        [sourcesSentence(report), birthsSentence(report)],
        [
            decisionSentence(report.decision),
            ...reasonSentences(report, LONGEST_REASON),
        ],
    ].map((sentences) => sentences.filter(Boolean).join(' '))
