import { Button } from '@dhis2/ui'
import { useMemo, useState } from 'react'
import { pointsToDiscuss } from '../../findings/review/points'
import { buildReview } from '../../findings/review/review'
import { reviewFinding, reviewTitle } from '../../findings/review/review-text'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Cell } from '../../method/analysis'
import { useResults } from '../../state/results'
import { useSelect, useSelection } from '../../state/selection'
import { Finding } from '../../ui/layout'
import { Screen, Section } from '../../ui/screen'
import { ExplainDialog } from '../shared/explain/explain-dialog'
import { SlidesButton } from '../shared/export/slides-button'
import { MeetingSections } from './meeting-sections'
import { OfflineNote } from './offline-note'
import { Presentation } from './presentation'
import { usePrinting } from './printing'
import { PointList } from './review-parts'
import {
    AccessSection,
    FiguresSection,
    IndicatorSection,
} from './review-sections'
import { TargetsDialog } from './targets-dialog'
import { useMeeting } from './use-meeting'

export const ReviewScreen = () => {
    const results = useResults()
    const { unit, year } = useSelection()
    const select = useSelect()
    const review = useMemo(
        () => buildReview(results, { unit, year }),
        [results, unit, year]
    )
    const unitId = results.analysis.units[unit].id
    const meeting = useMeeting(unitId)
    const printing = usePrinting(review, meeting.items)
    const [explained, explain] = useState<Cell | null>(null)
    const [open, setOpen] = useState<'targets' | 'presentation' | null>(null)
    const close = () => setOpen(null)

    return (
        <Screen
            title={reviewTitle(review)}
            actions={
                <>
                    <Button
                        small
                        primary
                        onClick={() => setOpen('presentation')}
                    >
                        {i18n.t('Present')}
                    </Button>
                    <Button small onClick={() => window.print()}>
                        {i18n.t('Print')}
                    </Button>
                    <SlidesButton />
                    {review.unitsBelow.length > 1 && (
                        <Button
                            small
                            loading={printing.busy}
                            onClick={printing.printEach}
                        >
                            {i18n.t(
                                'Print a page for each of {{number}} org units',
                                {
                                    number: formatNumber(
                                        review.unitsBelow.length
                                    ),
                                }
                            )}
                        </Button>
                    )}
                </>
            }
        >
            <Finding>{reviewFinding(review)}</Finding>
            <Section title={i18n.t('Points to discuss')}>
                <PointList
                    points={pointsToDiscuss(review)}
                    onExplain={explain}
                />
            </Section>
            {review.hasData && (
                <>
                    <IndicatorSection
                        review={review}
                        onExplain={explain}
                        onEditTargets={() => setOpen('targets')}
                    />
                    <FiguresSection review={review} onExplain={explain} />
                    <AccessSection
                        key={unitId}
                        review={review}
                        onExplain={explain}
                        onOpen={(unit) => select({ unit })}
                    />
                </>
            )}
            <MeetingSections
                key={`${unitId}/${year}`}
                meeting={meeting}
                year={year}
            />
            {meeting.items && <OfflineNote />}
            {explained && (
                <ExplainDialog cell={explained} onClose={() => explain(null)} />
            )}
            {open === 'targets' && <TargetsDialog onClose={close} />}
            {open === 'presentation' && (
                <Presentation
                    review={review}
                    items={meeting.items}
                    onClose={close}
                />
            )}
            {printing.pages}
        </Screen>
    )
}
