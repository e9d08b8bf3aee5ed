// How the page draws the outline: all of it, with links and buttons.
import { Button, IconAdd16 } from '@dhis2/ui'
import { Fragment, lazy, useMemo, useState, type ReactNode } from 'react'
import type { OutlineSection } from '../../findings/review/blocks'
import { reviewOutline } from '../../findings/review/outline'
import { spanOf } from '../../findings/review/planning-sections'
import type { Point } from '../../findings/review/points'
import type { Review } from '../../findings/review/review'
import { i18n } from '../../language/i18n'
import type { IndicatorPair } from '../../method/months/period-dropout'
import { blankItem, type Item } from '../../settings/meeting-record'
import { facilityPeriod } from '../../state/review/load-outline'
import { todayOf } from '../../state/review/meeting-items'
import { useSession } from '../../state/session'
import { Contained } from '../../ui/contained'
import { LinkButton } from '../../ui/link-button'
import { Section } from '../../ui/screen'
import Monitoring from '../shared/monitoring/monitoring'
import TargetPopulations from '../shared/targets/target-populations'
import { ItemDialog } from './meeting/item-dialog'
import type { UnsavedItem } from './meeting/item-draft'
import {
    MeetingNotices,
    OtherMeetings,
    type Editing,
} from './meeting/meeting-blocks'
import type { Meeting } from './meeting/use-meeting'
import { PageBlock, type Links } from './page-block'
import { PointList } from './review-parts'

const FacilitiesSection = lazy(
    () => import('../shared/facilities/facilities-section')
)

interface Props extends Links {
    review: Review
    meeting: Meeting
    /** Beside the indicators' title. */
    indicatorButtons: ReactNode
    onFacilities: (section: OutlineSection | null) => void
    /** The monitoring chart's. */
    pair?: IndicatorPair
    onPair: (pair: IndicatorPair) => void
}

// The page's facilities load and draw themselves. This keeps their place in the outline.
const FACILITIES: OutlineSection = { id: 'facilities', title: '', blocks: [] }

export const ReviewSections = ({
    review,
    meeting,
    indicatorButtons,
    onFacilities,
    pair,
    onPair,
    ...links
}: Props) => {
    const session = useSession()
    const today = todayOf(session)
    const { items } = meeting
    const { subject, unit, year, months } = review
    const [draft, setDraft] = useState<UnsavedItem | null>(null)
    const { sections } = useMemo(
        () =>
            reviewOutline(
                review,
                { items, today, isEditable: true },
                { facilities: FACILITIES }
            ),
        [review, items, today]
    )
    const period = facilityPeriod(review)
    const span = useMemo(() => spanOf(review), [review])
    const editing: Editing = {
        onEdit: (item) => setDraft({ item, isNew: false, edits: {} }),
        onMark: (item) =>
            meeting.save({
                before: item,
                after: {
                    ...item,
                    done: !item.done,
                    doneIn: item.done
                        ? null
                        : (months?.id ?? subject.periods.yearId(year)),
                },
            }),
    }
    const add = (kind: Item['kind'], text = '') => {
        const blank = blankItem(kind, {
            year,
            period: months?.id ?? null,
            date: today,
            author: session.user.name,
        })
        setDraft({ item: { ...blank, text }, isNew: true, edits: {} })
    }
    const actionOn = ({ kind, text }: Point): ReactNode => {
        if (!items || kind === 'good') {
            return null
        }
        return items.some((item) => !item.done && item.text.includes(text)) ? (
            <em>{i18n.t('An action is open.')}</em>
        ) : (
            <LinkButton onClick={() => add('action', text)}>
                {i18n.t('Turn into an action')}
            </LinkButton>
        )
    }
    const drawPoints = (points: Point[]) => (
        <PointList
            points={points}
            onExplain={links.onExplain}
            actionOn={actionOn}
        />
    )
    const addButton = (kind: Item['kind'], label: string) =>
        items && (
            <Button small icon={<IconAdd16 />} onClick={() => add(kind)}>
                {label}
            </Button>
        )
    const buttonsBySection: Record<string, ReactNode> = {
        indicators: indicatorButtons,
        actions: addButton('action', i18n.t('Add an action')),
        notes: addButton('note', i18n.t('Add a note')),
    }
    // These offer choices and files that the outline's blocks do not.
    const ownDrawings: Record<string, ReactNode> = {
        monitoring: (
            <Monitoring unit={unit} period={span} pair={pair} onPair={onPair} />
        ),
        targets: <TargetPopulations unit={unit} />,
    }
    const yearLinks: Links = {
        ...links,
        onExplain: (cell) => links.onExplain({ ...cell, isOfYear: true }),
    }
    const drawSection = ({ id, title, blocks }: OutlineSection): ReactNode =>
        id === FACILITIES.id ? (
            period && (
                <Contained>
                    <FacilitiesSection
                        unit={unit}
                        period={period}
                        drawPoints={drawPoints}
                        onLoaded={onFacilities}
                    />
                </Contained>
            )
        ) : (
            <Section title={title} actions={buttonsBySection[id]}>
                {id === 'actions' && <MeetingNotices meeting={meeting} />}
                {ownDrawings[id] ??
                    blocks.map((block, index) => (
                        <PageBlock
                            key={index}
                            block={block}
                            meeting={meeting}
                            links={id === 'access' ? yearLinks : links}
                            editing={editing}
                            drawPoints={drawPoints}
                        />
                    ))}
            </Section>
        )
    return (
        <>
            {sections.map((section) => (
                <Fragment key={section.id}>{drawSection(section)}</Fragment>
            ))}
            {items && (
                <OtherMeetings
                    review={review}
                    items={items}
                    today={today}
                    {...editing}
                />
            )}
            {draft && (
                <ItemDialog
                    meeting={meeting}
                    opened={draft}
                    onClose={() => setDraft(null)}
                />
            )}
        </>
    )
}
