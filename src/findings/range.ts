// What an interval leaves out.
import { formatLimits, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import type { Analysis } from '../method/analysis'
import type { Limits } from '../method/assumptions'
import { anchorOf, isGrowthSource, type SourceId } from '../method/ids'
import { countryOf } from '../method/tree'
import {
    AREAS_TO_CALIBRATE,
    calibrationFor,
    type Value,
} from '../method/values/value'

const NEGLIGIBLE_BIAS = 1

const biasSentence = (bias: number): string => {
    const points = formatNumber(Math.abs(bias), 1)
    if (Math.abs(bias) < NEGLIGIBLE_BIAS) {
        return i18n.t(
            'On average, facility figures are within a point of the survey.'
        )
    }
    return bias < 0
        ? i18n.t(
              'On average, facility figures are {{points}} points under the survey.',
              {
                  points,
              }
          )
        : i18n.t(
              'On average, facility figures are {{points}} points over the survey.',
              {
                  points,
              }
          )
}

/** What the survey-calibrated range of a value means, or why it has none. */
export const rangeFinding = (
    analysis: Analysis,
    indicator: string,
    { source, flags }: Value
): string => {
    if (flags.includes('circular')) {
        return i18n.t('An assumed value has no survey-calibrated range.')
    }
    const calibration = calibrationFor(analysis, indicator, source)
    if (calibration) {
        const meaning = i18n.t(
            'The survey-calibrated range widens the interval by as much as facility figures differed from the survey in {{areas}} areas.',
            { areas: formatNumber(calibration.areas) }
        )
        return `${meaning} ${biasSentence(calibration.bias)}`
    }
    const areas = formatNumber(AREAS_TO_CALIBRATE)
    return countryOf(analysis) < 0 && analysis.calibrations.length === 0
        ? i18n.t(
              'There is no survey-calibrated range. For part of the country it comes with a recorded decision, while the settings stay unchanged, and needs survey values in {{areas}} areas.',
              { areas }
          )
        : i18n.t(
              'There is no survey-calibrated range, because fewer than {{areas}} areas have both a survey value and a facility figure for this indicator.',
              { areas }
          )
}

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
