import { useMemo } from 'react'
import {
    unitIntervals,
    withProjection,
} from '../../charts/interval/interval-data'
import { useResults } from '../../state/results'
import { Units, type Listed } from './units'

export const FacilityUnits = (listed: Listed) => {
    const { analysis } = useResults()
    const { top, values } = listed
    const view = useMemo(
        () => ({
            chart: withProjection(
                analysis,
                top,
                unitIntervals(analysis, top, values)
            ),
        }),
        [analysis, top, values]
    )
    return <Units {...listed} {...view} figure="facility" drawn={values} />
}
