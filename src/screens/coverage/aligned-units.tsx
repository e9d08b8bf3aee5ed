import { NoticeBox } from '@dhis2/ui'
import { useMemo } from 'react'
import { alignedIntervals } from '../../charts/interval/aligned-intervals'
import { alignedValues } from '../../findings/figures/aligned-values'
import { i18n } from '../../language/i18n'
import { useResults } from '../../state/results'
import { FacilityUnits } from './facility-units'
import { Units, type Listed } from './units'

export const AlignedUnits = (listed: Listed) => {
    const { analysis } = useResults()
    const { top, values } = listed
    const view = useMemo(() => {
        const drawn = alignedValues(analysis, top, values)
        return (
            drawn && {
                drawn,
                chart: alignedIntervals(analysis, top, drawn),
            }
        )
    }, [analysis, top, values])
    return view ? (
        <Units {...listed} {...view} figure="aligned" />
    ) : (
        <>
            <NoticeBox>
                {i18n.t(
                    'There is no aligned estimate here, so the facility figures are shown.'
                )}
            </NoticeBox>
            <FacilityUnits {...listed} />
        </>
    )
}
