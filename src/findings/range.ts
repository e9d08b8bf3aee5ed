// What an interval leaves out.
import { formatLimits } from '../language/format'
import { i18n } from '../language/i18n'
import type { Limits } from '../method/assumptions'
import { anchorOf, isGrowthSource, type SourceId } from '../method/ids'

export const restsOnProjection = (source: SourceId): boolean =>
    !anchorOf(source) || isGrowthSource(source)

export const projectionCaveat = (): string =>
    i18n.t(
        'The error of a projection itself is unknown, and is not in its interval.'
    )

/** Null where no known error applies, as to projected live births, whose limits would claim that they are exact. */
export const knownInterval = (interval: Limits | null): Limits | null =>
    interval && interval.high > interval.low ? interval : null

/** "95% interval 86.0 to 88.1", or that there is none to give. */
export const intervalText = (interval: Limits | null, decimals = 1): string =>
    knownInterval(interval)
        ? i18n.t('95% interval {{limits}}', {
              limits: formatLimits(interval, decimals),
          })
        : i18n.t('error unknown')
