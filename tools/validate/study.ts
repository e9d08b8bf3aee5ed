// How each source's coverage compares with a survey, area by area.
import { UserError } from '../../src/language/user-error'
import type { Analysis } from '../../src/method/analysis'
import type { Limits } from '../../src/method/assumptions'
import {
    compareWithSurvey,
    surveyFigures,
} from '../../src/method/checks/survey-comparison'
import { median } from '../../src/method/cleaning/median'
import type { SourceId } from '../../src/method/ids'
import {
    calibratedRange,
    calibrationFor,
} from '../../src/method/intervals/calibrated-range'
import {
    agrees,
    fitTau,
    isComparable,
} from '../../src/method/intervals/calibration'
import { mean } from '../../src/method/numbers'
import { readValue } from '../../src/method/values/value'

const INDICATORS = ['anc4', 'instlivebirths', 'penta3', 'measles1']
const SOURCES: SourceId[] = ['projection', 'anc1', 'penta1']

/** Gaps, bias and widths are in points. */
export interface Finding {
    indicator: string
    source: SourceId
    areas: number
    meanGap: number
    bias: number
    tau: number
    agreeWithinSamplingError: number
    /** Each area is judged by a τ that was fitted without it. */
    agreeLeftOut: number
    intervalWidth: number
    rangeWidth: number
}

const medianWidth = (all: (Limits | null)[]) =>
    median(all.flatMap((limits) => (limits ? limits.high - limits.low : [])))

const findingOf = (
    analysis: Analysis,
    indicator: string,
    source: SourceId
): Finding => {
    const figures = surveyFigures(analysis, indicator)
    const calibration = calibrationFor(analysis, indicator, source)
    if (!figures || !calibration) {
        throw new UserError(
            `Too few areas have both a survey value and a figure for ${indicator} on ${source}. Check the files.`
        )
    }
    const pairs = compareWithSurvey(analysis, figures, source).areas.filter(
        isComparable
    )
    const year = figures.survey.referenceYear
    const cells = pairs
        .flatMap(({ units }) => units)
        .map((unit) => ({ unit, year, indicator, source }))
    return {
        indicator,
        source,
        areas: pairs.length,
        meanGap: mean(pairs.map(({ gap }) => Math.abs(gap))),
        bias: calibration.bias,
        tau: calibration.tau,
        agreeWithinSamplingError: pairs.filter((pair) => agrees(pair, 0))
            .length,
        agreeLeftOut: pairs.filter((pair) =>
            agrees(pair, fitTau(pairs.filter((other) => other !== pair)))
        ).length,
        intervalWidth: medianWidth(
            cells.map((cell) => readValue(analysis, cell).interval)
        ),
        rangeWidth: medianWidth(
            cells.map((cell) => calibratedRange(analysis, cell))
        ),
    }
}

export const study = (analysis: Analysis): Finding[] =>
    INDICATORS.flatMap((indicator) =>
        SOURCES.map((source) => findingOf(analysis, indicator, source))
    )
