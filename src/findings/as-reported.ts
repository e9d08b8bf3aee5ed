// The figure as reported, which stands beside one that cleaning has moved far.
import { formatNumber, formatPercent } from '../language/format'
import { i18n } from '../language/i18n'
import type { DenominatorValue, Value } from '../method/values/value'

export const needsReported = ({ flags }: DenominatorValue): boolean =>
    flags.includes('heavily-adjusted') || flags.includes('over-100-reported')

/** Empty where cleaning changed little. */
export const reportedSentence = (value: Value): string =>
    needsReported(value) && value.coverage !== null
        ? i18n.t(
              'As reported, before cleaning, it is {{coverage}} ({{count}} of {{denominator}}).',
              {
                  coverage: formatPercent(value.reportedCoverage),
                  count: formatNumber(value.reportedNumerator),
                  denominator: formatNumber(value.reportedDenominator),
              }
          )
        : ''
