import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import { indicatorOf } from '../../method/analysis'
import { sourceFor } from '../../method/denominators/find-denominator'
import { offeredSources } from '../../method/denominators/offered-sources'
import { isSurveyed } from '../../method/surveys/survey-values'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { useFigure, useSelect, useSelection } from '../../state/selection'
import { SelectField } from '../../ui/select-field'
import { FigureField } from '../shared/figure-field'
import { LevelField, useListing } from '../shared/listing'

const SourceField = () => {
    const { analysis, decision } = useResults()
    const cell = useSelection()
    const select = useSelect()
    // The controls stay in view while the first indicator is still loading.
    if (!analysis.indicators.has(cell.indicator)) {
        return null
    }
    const { stage } = indicatorOf(analysis, cell.indicator)
    const usual = sourceFor(analysis, { ...cell, stage, source: 'decided' })
    return (
        <SelectField
            label={i18n.t('Source')}
            value={cell.source}
            options={[
                {
                    value: 'decided',
                    label: `${sourceName(usual)} (${decision ? i18n.t('decided') : i18n.t('default')})`,
                },
                ...offeredSources(analysis).map((value) => ({
                    value,
                    label: sourceName(value),
                })),
            ]}
            onChange={(source) => select({ source })}
        />
    )
}

/** What the Coverage screen adds to the selector bar. */
export const CoverageControls = () => {
    const { surveys } = useResults().analysis.assumptions
    const { unit, indicator } = useSelection()
    const figure = useFigure()
    return (
        <>
            <SourceField />
            <LevelField listing={useListing(unit)} />
            {(figure === 'aligned' || isSurveyed(surveys, indicator)) && (
                <FigureField
                    value={figure}
                    onChange={(chosen) =>
                        navigate({
                            figure: chosen === 'aligned' ? chosen : null,
                        })
                    }
                />
            )}
        </>
    )
}
