import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import { mayHaveTarget, targetProblem } from '../../../settings/targets'
import { defaultIndicator } from '../../../state/default-selection'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import { Overrides } from '../parts/overrides'

// Where the country has no target for the indicator, a new one starts here.
const USUAL_TARGET = 90

export const TargetOverrides = () => {
    const { settings, change } = useDraft()
    const { indicators, targets, targetOverrides } = settings
    const ids = indicators.filter(mayHaveTarget).map(({ id }) => id)
    const nameOf = (id: string) => indicatorName(id, indicators)
    return (
        ids.length > 0 && (
            <Overrides
                title={i18n.t('Targets for an area or a year')}
                note={i18n.t(
                    'Optional. An org unit’s target also serves the units below it, and the nearest one holds.'
                )}
                addLabel={i18n.t('Add a target')}
                subjects={{
                    label: i18n.t('Indicator'),
                    options: ids.map((id) => ({
                        value: id,
                        label: nameOf(id),
                    })),
                    first: defaultIndicator(ids),
                }}
                subjectName={({ indicator }) => nameOf(indicator)}
                rows={targetOverrides}
                pathOf={({ orgUnitId, year, indicator }) => [
                    'targets',
                    'override',
                    orgUnitId,
                    year,
                    indicator,
                ]}
                newRow={(indicator, reach) => ({
                    ...reach,
                    indicator,
                    value: targets[indicator] ?? USUAL_TARGET,
                })}
                field={(_, props) => (
                    <DraftNumber {...props} problemWith={targetProblem} />
                )}
                onChange={(targetOverrides) => change({ targetOverrides })}
            />
        )
    )
}
