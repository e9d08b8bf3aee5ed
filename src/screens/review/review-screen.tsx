import { Button, Checkbox } from '@dhis2/ui'
import { useCallback, useMemo, useState } from 'react'
import { canManage } from '../../dhis2/user'
import type { OutlineSection } from '../../findings/review/blocks'
import { areasToShare } from '../../findings/review/figures-to-share'
import { reviewOutline } from '../../findings/review/outline'
import { buildReview, mainIndicators } from '../../findings/review/review'
import { countOfUnits } from '../../language/counted'
import { i18n } from '../../language/i18n'
import type { Cell } from '../../method/analysis'
import type { IndicatorPair } from '../../method/months/period-dropout'
import { countryOf } from '../../method/tree'
import { useResults } from '../../state/results'
import { facilitiesOf } from '../../state/review/load-outline'
import { todayOf } from '../../state/review/meeting-items'
import { sharedAbove } from '../../state/review/shared-areas'
import { navigate, useRoute } from '../../state/route'
import { useSelect, useSelection } from '../../state/selection'
import { useSession } from '../../state/session'
import { ErrorNotice } from '../../ui/error-notice'
import { Finding } from '../../ui/layout'
import { Screen } from '../../ui/screen'
import { useAsync } from '../../ui/use-async'
import { ExplainDialog } from '../shared/explain/explain-dialog'
import { SlidesButton } from '../shared/export/slides-button'
import { useMeeting } from './meeting/use-meeting'
import { OfflineNote } from './offline-note'
import { PeriodExplanation } from './period-explanation'
import { useReviewPeriod } from './period-picker'
import { Presentation } from './presentation'
import { usePrinting } from './printing'
import { ReviewSections } from './review-sections'
import { ShareDialog } from './share-dialog'
import { TargetsDialog } from './targets-dialog'

// The selector bar draws it, and it comes with this screen's code.
export { PeriodPicker } from './period-picker'

const useReview = () => {
    const session = useSession()
    const results = useResults()
    const { unit, year: yearInRoute } = useSelection()
    const period = useReviewPeriod()
    const year = period?.year ?? yearInRoute
    const withAllDeliveries = useRoute().params.get('deliveries') === 'all'
    const shared = useAsync(
        useCallback(() => sharedAbove(session, results), [session, results])
    )
    // A user who loads the whole country has nothing to wait for, so their review is built once.
    const areas = countryOf(results.analysis) < 0 ? shared.value : undefined
    const { levels } = session
    const request = useMemo(
        () => ({
            unit,
            year,
            period,
            levels,
            withAllDeliveries,
            shared: areas,
        }),
        [unit, year, period, levels, withAllDeliveries, areas]
    )
    const review = useMemo(
        () => buildReview(results, request),
        [results, request]
    )
    return { review, request, shared }
}

export const ReviewScreen = () => {
    const session = useSession()
    const results = useResults()
    const { analysis } = results
    const select = useSelect()
    const { review, request, shared } = useReview()
    const { unit, months, periodName, unitsBelow } = review
    const unitId = analysis.units[unit].id
    const meeting = useMeeting(unitId)
    const [facilities, setFacilities] = useState<OutlineSection | null>(null)
    const [pair, setPair] = useState<IndicatorPair>()
    const recorded = useMemo(
        () => ({ items: meeting.items, today: todayOf(session) }),
        [meeting.items, session]
    )
    const outline = useMemo(
        () => reviewOutline(review, recorded, { facilities, pair }),
        [review, recorded, facilities, pair]
    )
    // A pack or slides that are asked for before the facilities have arrived wait for them.
    const wholeOutline = async () =>
        facilities
            ? outline
            : reviewOutline(review, recorded, {
                  facilities: await facilitiesOf(session, results, review),
                  pair,
              })
    const printing = usePrinting({ request, unitsBelow, outline, wholeOutline })
    const [explained, explain] = useState<Cell | null>(null)
    const [open, setOpen] = useState<
        'targets' | 'share' | 'presentation' | null
    >(null)
    const close = () => setOpen(null)

    const [few, all] = [false, true].map(
        (withAllDeliveries) =>
            mainIndicators(results, { ...request, withAllDeliveries }).length
    )
    const isManager = canManage(session.user)
    const canShare =
        isManager &&
        countryOf(analysis) >= 0 &&
        areasToShare(analysis).length > 0
    const levelBelow = session.levels.find(
        ({ level }) => level === analysis.units[unitsBelow[0]]?.level
    )
    return (
        <Screen
            title={outline.title}
            actions={
                <>
                    <Button
                        small
                        primary
                        onClick={() => setOpen('presentation')}
                    >
                        {i18n.t('Present')}
                    </Button>
                    <Button
                        small
                        disabled={printing.busy}
                        onClick={printing.printPack}
                    >
                        {i18n.t('Print the meeting pack')}
                    </Button>
                    <Button small onClick={() => window.print()}>
                        {i18n.t('Print one page')}
                    </Button>
                    <SlidesButton
                        periodName={periodName}
                        loadOutline={wholeOutline}
                    />
                    {unitsBelow.length > 1 && (
                        <Button
                            small
                            loading={printing.busy}
                            onClick={printing.printEach}
                        >
                            {i18n.t('Print a page for each of {{things}}', {
                                things: countOfUnits(
                                    unitsBelow.length,
                                    levelBelow?.name
                                ),
                            })}
                        </Button>
                    )}
                </>
            }
        >
            <Finding>{outline.finding}</Finding>
            <ErrorNotice error={printing.error} />
            <ReviewSections
                key={`${unitId}/${periodName}`}
                review={review}
                meeting={meeting}
                onFacilities={setFacilities}
                pair={pair}
                onPair={setPair}
                onExplain={explain}
                onOpen={(unit) => select({ unit })}
                indicatorButtons={
                    <>
                        {all > few && (
                            <Checkbox
                                dense
                                label={i18n.t('All delivery indicators')}
                                checked={request.withAllDeliveries}
                                onChange={({ checked }) =>
                                    navigate({
                                        deliveries: checked ? 'all' : null,
                                    })
                                }
                            />
                        )}
                        <Button small onClick={() => setOpen('targets')}>
                            {i18n.t('Edit targets')}
                        </Button>
                        {canShare && (
                            <Button small onClick={() => setOpen('share')}>
                                {i18n.t('Share with districts')}
                            </Button>
                        )}
                    </>
                }
            />
            <ErrorNotice
                title={i18n.t('The figures for comparison could not be loaded')}
                error={shared.error}
                onRetry={shared.retry}
            />
            {meeting.items && !shared.loading && <OfflineNote />}
            {explained &&
                (months ? (
                    <PeriodExplanation
                        cell={explained}
                        period={months}
                        onClose={() => explain(null)}
                    />
                ) : (
                    <ExplainDialog
                        cell={explained}
                        onClose={() => explain(null)}
                    />
                ))}
            {open === 'targets' && <TargetsDialog onClose={close} />}
            {open === 'share' && <ShareDialog onClose={close} />}
            {open === 'presentation' && (
                <Presentation outline={outline} onClose={close} />
            )}
            {printing.pages}
        </Screen>
    )
}
