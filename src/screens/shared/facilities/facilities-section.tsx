import {
    useCallback,
    useEffect,
    useMemo,
    useState,
    type ReactNode,
} from 'react'
import type { FacilityReview } from '../../../findings/facilities/facility-review'
import { facilityPoints } from '../../../findings/facilities/points'
import {
    facilitiesFinding,
    facilitiesSection,
    facilityNotes,
    whyNoFacilities,
} from '../../../findings/facilities/section'
import type { OutlineSection } from '../../../findings/review/blocks'
import type { Point } from '../../../findings/review/points'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import type { ReviewPeriod } from '../../../periods/review-periods'
import { defaultIndicator } from '../../../state/default-selection'
import { loadFacilities } from '../../../state/facilities'
import { useResults } from '../../../state/results'
import { useSession } from '../../../state/session'
import { ErrorNotice } from '../../../ui/error-notice'
import { Finding, Note } from '../../../ui/layout'
import { Loading } from '../../../ui/loading'
import { Section } from '../../../ui/screen'
import { SelectField } from '../../../ui/select-field'
import { useAsync } from '../../../ui/use-async'
import { FacilityList } from './facility-list'

interface Props {
    unit: number
    period: ReviewPeriod
    /** So that they look, and become actions, like the review's own. */
    drawPoints: (points: Point[]) => ReactNode
    /** Is given what the projector, paper and slides should show of this, and null while there is nothing. */
    onLoaded?: (section: OutlineSection | null) => void
}

const Facilities = ({
    review,
    drawPoints,
}: Pick<Props, 'drawPoints'> & { review: FacilityReview }) => {
    const points = useMemo(() => facilityPoints(review), [review])
    const empty = whyNoFacilities(review)
    return empty ? (
        <Note>{empty}</Note>
    ) : (
        <>
            <Finding>{facilitiesFinding(review)}</Finding>
            {points.length > 0 && drawPoints(points)}
            <FacilityList review={review} />
            <Note>{facilityNotes(review).join(' ')}</Note>
        </>
    )
}

const FacilitiesSection = ({ unit, period, drawPoints, onLoaded }: Props) => {
    const session = useSession()
    const results = useResults()
    const ids = [...results.analysis.indicators.keys()]
    const [indicator, setIndicator] = useState(() => defaultIndicator(ids))
    const { value, error, loading, retry } = useAsync(
        useCallback(
            (signal: AbortSignal) =>
                loadFacilities(session, results, {
                    unit,
                    period,
                    indicator,
                    signal,
                }),
            // eslint-disable-next-line react-hooks/exhaustive-deps -- a period is made anew at each draw, and its id tells it
            [session, results, unit, period.id, indicator]
        )
    )
    useEffect(() => {
        onLoaded?.(value ? facilitiesSection(value) : null)
        return () => onLoaded?.(null)
    }, [value, onLoaded])

    return (
        <Section
            title={i18n.t('Facilities')}
            actions={
                value?.lacking !== 'facilities' && (
                    <SelectField
                        hideLabel
                        label={i18n.t('Service shown by facility')}
                        value={indicator}
                        options={ids.map((id) => ({
                            value: id,
                            label: indicatorName(
                                id,
                                results.settings.indicators
                            ),
                        }))}
                        onChange={setIndicator}
                    />
                )
            }
        >
            {loading && <Loading />}
            <ErrorNotice
                title={i18n.t('The facilities could not be loaded')}
                error={error}
                onRetry={retry}
            />
            {value && <Facilities review={value} drawPoints={drawPoints} />}
        </Section>
    )
}

// `lazy` takes a default export.
export default FacilitiesSection
