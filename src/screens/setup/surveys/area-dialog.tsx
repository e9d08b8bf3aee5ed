import { InputField } from '@dhis2/ui'
import { useCallback, useId, useState } from 'react'
import { loadUnitsById } from '../../../dhis2/metadata/look-ups'
import { formatList } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { areaKey, type Area } from '../../../settings/edits'
import { useSession } from '../../../state/session'
import { ErrorNotice } from '../../../ui/error-notice'
import { Loading } from '../../../ui/loading'
import { useAsync } from '../../../ui/use-async'
import { ConfirmDialog } from '../parts/confirm-dialog'
import { UnitPicker, type PickedUnit } from '../parts/unit-picker'
import { Warning } from '../parts/warning'

interface Props {
    /** Without org units for a new one. */
    area: Area
    others: Area[]
    onChoose: (area: Area) => void
    onClose: () => void
}

export const AreaDialog = ({ area, others, onChoose, onClose }: Props) => {
    const { api } = useSession()
    const nameId = useId()
    const stored = useAsync(
        useCallback(() => loadUnitsById(api, area.orgUnitIds), [api, area])
    )
    const [picked, setPicked] = useState<PickedUnit[]>()
    const [name, setName] = useState(area.areaName)
    const units = picked ?? stored.value ?? []
    const unitNames = formatList(units.map((unit) => unit.name))
    const chosen = {
        areaName: name.trim() || unitNames,
        orgUnitIds: units.map(({ id }) => id),
    }
    const twin = others.find((other) => areaKey(other) === areaKey(chosen))
    return (
        <ConfirmDialog
            title={area.areaName || i18n.t('Add an area')}
            action={i18n.t('Use this area')}
            disabled={units.length === 0 || twin !== undefined}
            onConfirm={() => onChoose(chosen)}
            onClose={onClose}
        >
            <InputField
                dense
                name={nameId}
                label={i18n.t('Name')}
                helpText={i18n.t(
                    'Tick all the org units that the survey counts as this area.'
                )}
                placeholder={unitNames}
                value={name}
                onChange={({ value }) => setName(value ?? '')}
            />
            <Warning
                text={
                    twin &&
                    i18n.t(
                        'This area is in the table already, as “{{name}}”.',
                        { name: twin.areaName }
                    )
                }
            />
            <ErrorNotice error={stored.error} onRetry={stored.retry} />
            {stored.loading && <Loading />}
            {stored.value && (
                <UnitPicker selected={units} onSelect={setPicked} />
            )}
        </ConfirmDialog>
    )
}
