import { lazy, useMemo, useState } from 'react'
import { unitValues } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import type { Cell } from '../../method/analysis'
import { useResults } from '../../state/results'
import { useFigure, useSelection } from '../../state/selection'
import { Contained } from '../../ui/contained'
import { Stack } from '../../ui/layout'
import { useListing } from '../shared/listing'
import styles from './coverage.module.css'
import { FacilityUnits } from './facility-units'
import { Summary } from './summary'

const ExplainDialog = lazy(async () => ({
    default: (await import('../shared/explain/explain-dialog')).ExplainDialog,
}))
const AlignedUnits = lazy(async () => ({
    default: (await import('./aligned-units')).AlignedUnits,
}))

export const CoverageScreen = () => {
    const { analysis } = useResults()
    const cell = useSelection()
    const figure = useFigure()
    const listing = useListing(cell.unit)
    const [explained, setExplained] = useState<Cell | null>(null)
    const listed = useMemo(
        () => ({
            cell,
            top: { ...cell, unit: listing.top },
            values: unitValues(analysis, cell, listing.units),
            onExplain: (unit: number) => setExplained({ ...cell, unit }),
        }),
        [analysis, cell, listing]
    )
    return (
        <Stack>
            <h1 className={styles.title}>{i18n.t('Coverage')}</h1>
            <Summary cell={cell} onExplain={() => setExplained(cell)} />
            {figure === 'aligned' ? (
                <Contained>
                    <AlignedUnits {...listed} />
                </Contained>
            ) : (
                <FacilityUnits {...listed} />
            )}
            {explained && (
                <Contained>
                    <ExplainDialog
                        cell={explained}
                        figure={figure}
                        onClose={() => setExplained(null)}
                    />
                </Contained>
            )}
        </Stack>
    )
}
