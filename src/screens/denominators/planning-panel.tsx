import { unitLabels } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { stageName } from '../../language/names'
import type { Stage } from '../../method/ids'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Section } from '../../ui/screen'
import { LevelField, useListing } from '../shared/listing'
import TargetPopulations, {
    TargetTable,
} from '../shared/targets/target-populations'

/** How many to plan for this year and the next: in the selected unit, and in those below or beside it. */
const PlanningPanel = ({ stage }: { stage: Stage }) => {
    const { analysis } = useResults()
    const { unit } = useSelection()
    const listing = useListing(unit)
    const placed = (title: string, place: number): string =>
        `${title}, ${analysis.units[place].name}`
    const title = placed(
        i18n.t('{{stage}} by org unit', { stage: stageName(stage) }),
        listing.top
    )
    return (
        <>
            <Section title={placed(i18n.t('Target populations'), unit)}>
                <TargetPopulations unit={unit} />
            </Section>
            {listing.levels.size > 0 && (
                <Section
                    title={title}
                    actions={<LevelField listing={listing} />}
                >
                    <TargetTable
                        key={listing.top}
                        label={title}
                        rowTitle={i18n.t('Org unit')}
                        initialSort={{ id: 'name', direction: 'asc' }}
                        rows={unitLabels(analysis, listing.units).map(
                            (name, index) => ({
                                name,
                                stage,
                                unit: listing.units[index],
                            })
                        )}
                    />
                </Section>
            )}
        </>
    )
}

export default PlanningPanel
