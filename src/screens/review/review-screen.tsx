import { Button, Checkbox } from '@dhis2/ui'
import { lazy, useMemo, useState } from 'react'
import { canManage } from '../../dhis2/user'
import type { OutlineSection } from '../../findings/review/blocks'
import { areasToShare } from '../../findings/review/figures-to-share'
import { reviewOutline } from '../../findings/review/outline'
import { mainIndicators } from '../../findings/review/review'
import { countOfUnits } from '../../language/counted'
import { i18n } from '../../language/i18n'
import type { IndicatorPair } from '../../method/months/period-dropout'
import { countryOf } from '../../method/tree'
import { useResults } from '../../state/results'
import { facilitiesOf } from '../../state/review/load-outline'
import { todayOf } from '../../state/review/meeting-items'
import { navigate } from '../../state/route'
import { useSelect } from '../../state/selection'
import { useSession } from '../../state/session'
import { Contained } from '../../ui/contained'
import { ErrorNotice } from '../../ui/error-notice'
import { Finding } from '../../ui/layout'
import { LinkButton } from '../../ui/link-button'
import { Loading } from '../../ui/loading'
import { Screen } from '../../ui/screen'
import { SlidesButton } from '../shared/export/slides-button'
import { goToActions } from './meeting/meeting-blocks'
import { useMeeting } from './meeting/use-meeting'
import { OfflineNote } from './offline-note'
import { Presentation } from './presentation'
import { usePrinting } from './printing'
import type { DialogOn } from './review-dialog'
import { ReviewSections } from './review-sections'
import { useReview, useReviewIsReady } from './use-review'

// The selector bar draws it, and it comes with this screen's code.
export { PeriodPicker } from './period-picker'

const ReviewDialog = lazy(() => import('./review-dialog'))

const ReviewPage = () => {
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
    const [open, setOpen] = useState<DialogOn | 'presentation' | null>(null)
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
            <Finding>
                {outline.finding}{' '}
                <LinkButton onClick={goToActions}>
                    {i18n.t('Go to the actions')}
                </LinkButton>
            </Finding>
            <ErrorNotice error={printing.error} />
            <ReviewSections
                key={`${unitId}/${periodName}`}
                review={review}
                meeting={meeting}
                onFacilities={setFacilities}
                pair={pair}
                onPair={setPair}
                onExplain={setOpen}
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
            {open === 'presentation' ? (
                <Presentation outline={outline} onClose={close} />
            ) : (
                open && (
                    <Contained>
                        <ReviewDialog
                            on={open}
                            months={months}
                            onClose={close}
                        />
                    </Contained>
                )
            )}
            {printing.pages}
        </Screen>
    )
}

export const ReviewScreen = () =>
    useReviewIsReady() ? <ReviewPage /> : <Loading />
