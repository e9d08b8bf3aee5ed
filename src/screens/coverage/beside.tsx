// What stands beside the facility figure. It comes just after it, with the code of the aligned estimate.
import { alignedStatus } from '../../findings/aligned/status'
import { dropoutFigures } from '../../findings/coverage'
import { alignedCautions } from '../../findings/figures/aligned-steps'
import { figureName } from '../../findings/figures/figure'
import { notReachedFigure } from '../../findings/figures/not-reached'
import {
    onProjection,
    projectionFlags,
    projectionTitle,
} from '../../findings/figures/on-projection'
import { rangeText, surveyFinding } from '../../findings/figures/survey-gap'
import { wuenicFigure } from '../../findings/figures/wuenic'
import { formatPercent } from '../../language/format'
import { findAligned, readAligned } from '../../method/aligned/aligned'
import { prepareFit } from '../../method/aligned/prepare'
import { surveyPoints } from '../../method/aligned/survey-points'
import type { Analysis, Cell } from '../../method/analysis'
import { readValue } from '../../method/values/value'
import type { Results } from '../../state/results-store'
import { FigureCard, fractionOf } from './figure-card'

interface Props {
    results: Results
    cell: Cell
}

/** Each of these passes over every unit below. */
export function* groundwork(analysis: Analysis, cell: Cell): Generator<void> {
    surveyPoints(analysis, cell)
    yield
    yield* prepareFit(analysis, cell)
    findAligned(analysis, cell)
    yield
    onProjection(analysis, cell, readValue(analysis, cell))
}

export const SurveySentence = ({ results, cell }: Props) =>
    surveyFinding(results, cell)

export const AlignedNote = ({ results, cell }: Props) => {
    const found = findAligned(results.analysis, cell)
    // The headline has already said why there is no figure.
    return (
        found !== 'no-facility-figure' &&
        [
            alignedStatus(found),
            typeof found !== 'string' && alignedCautions(found),
        ]
            .filter(Boolean)
            .join(' ')
    )
}

export const OtherCards = ({ results, cell }: Props) => {
    const { analysis } = results
    const aligned = readAligned(analysis, cell)
    const projected = onProjection(analysis, cell, readValue(analysis, cell))
    return (
        <>
            {aligned && (
                <FigureCard
                    label={figureName('aligned')}
                    figure={formatPercent(aligned.percent)}
                    note={rangeText(aligned)}
                />
            )}
            {projected && (
                <FigureCard
                    label={projectionTitle()}
                    figure={formatPercent(projected.coverage)}
                    note={fractionOf(projected)}
                    flags={[
                        ...projected.flags.filter(
                            (flag) => flag === 'over-100'
                        ),
                        ...projectionFlags(projected),
                    ]}
                />
            )}
            {[
                notReachedFigure(analysis, cell) ?? [],
                dropoutFigures(analysis, cell),
                wuenicFigure(results, cell) ?? [],
            ]
                .flat()
                .map((figure) => (
                    <FigureCard key={figure.label} {...figure} />
                ))}
        </>
    )
}
