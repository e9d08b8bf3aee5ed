import { Button } from '@dhis2/ui'
import { useMemo, useState } from 'react'
import { buildReview } from '../../findings/review/review'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Cell } from '../../method/analysis'
import { useResults } from '../../state/results'
import { useSelect, useSelection } from '../../state/selection'
import { Finding } from '../../ui/layout'
import { Screen } from '../../ui/screen'
import { ExplainDialog } from '../shared/explain/explain-dialog'
import { SlidesButton } from '../shared/export/slides-button'
import { OfflineNote } from './offline-note'
import { Presentation } from './presentation'
import { usePrinting } from './printing'
import { ReviewSections } from './review-sections'
import { TargetsDialog } from './targets-dialog'
import { useMeeting } from './use-meeting'
import { useOutliner } from './use-outliner'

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
    const outlineOf = useOutliner()
    const outline = useMemo(
        () => outlineOf(review, { items: meeting.items }),
        [outlineOf, review, meeting.items]
    )
    const printing = usePrinting(review, outline)
    const [explained, explain] = useState<Cell | null>(null)
    const [open, setOpen] = useState<'targets' | 'presentation' | null>(null)
    const close = () => setOpen(null)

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
            <Finding>{outline.finding}</Finding>
            <ReviewSections
                key={`${unitId}/${year}`}
                review={review}
                meeting={meeting}
                onExplain={explain}
                onOpen={(unit) => select({ unit })}
                onEditTargets={() => setOpen('targets')}
            />
            {meeting.items && <OfflineNote />}
            {explained && (
                <ExplainDialog cell={explained} onClose={() => explain(null)} />
            )}
            {open === 'targets' && <TargetsDialog onClose={close} />}
            {open === 'presentation' && (
                <Presentation outline={outline} onClose={close} />
            )}
            {printing.pages}
        </Screen>
    )
}
