import { OrgUnitDimension } from '@dhis2/analytics'
import type { Root } from '../../../dhis2/metadata/org-units'
import { useSession } from '../../../state/session'
import styles from '../setup.module.css'

export type PickedUnit = Pick<Root, 'id' | 'name' | 'path'>

interface Props {
    selected: PickedUnit[]
    onSelect: (units: PickedUnit[]) => void
}

/** The user's own part of the hierarchy. Selected units outside it stay selected. */
export const UnitPicker = ({ selected, onSelect }: Props) => {
    const { viewRoots } = useSession().user
    return (
        <div className={styles.picker}>
            <OrgUnitDimension
                hideGroupSelect
                hideLevelSelect
                hideUserOrgUnits
                displayNameProp="displayName"
                roots={viewRoots.map(({ id }) => id)}
                selected={selected}
                onSelect={({ items }) => onSelect(items)}
            />
        </div>
    )
}
