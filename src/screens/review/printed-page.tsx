import { IntervalChart } from '../../charts/interval/interval-chart'
import { indicatorIntervals } from '../../charts/review-charts'
import {
    accessFinding,
    accessNote,
    accessTable,
    accessTitle,
} from '../../findings/review/access-text'
import { pointsToDiscuss } from '../../findings/review/points'
import type { Review } from '../../findings/review/review'
import { reviewFigures } from '../../findings/review/review-figures'
import {
    indicatorNotes,
    indicatorTable,
    reviewFinding,
    reviewTitle,
} from '../../findings/review/review-text'
import { i18n } from '../../language/i18n'
import {
    actionsOf,
    actionTable,
    notesOf,
    shortened,
    type Item,
} from '../../settings/meeting-record'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'
import { useProvenance } from '../../state/use-provenance'
import { Fitted } from './fitted'
import styles from './printing.module.css'
import { FigureList, MoreNotShown, PlainTable, PointList } from './review-parts'

export interface PageContent {
    review: Review
    /** Undefined where they could not be loaded. */
    items?: Item[]
}

const CHART_WIDTH = 780
const MOST_UNITS = 9
const MOST_ACTIONS = 8
const MOST_NOTES = 3

const Results = ({ review }: { review: Review }) => {
    const { access } = review
    return (
        <>
            <h2>{i18n.t('Main indicators')}</h2>
            <IntervalChart
                width={CHART_WIDTH}
                rowHeight={16}
                {...indicatorIntervals(review)}
            />
            <PlainTable table={indicatorTable(review)} />
            <small>{indicatorNotes(review).join(' ')}</small>
            <FigureList figures={reviewFigures(review)} />
            <h2>{accessTitle()}</h2>
            <p>{accessFinding(review)}</p>
            {typeof access !== 'string' && (
                <>
                    <PlainTable table={accessTable(access)} most={MOST_UNITS} />
                    <small>{accessNote(access)}</small>
                </>
            )}
        </>
    )
}

const Recorded = ({ items, year }: { items: Item[]; year: number }) => {
    const { today } = useSession().server
    const { yearLabel } = useResults().periods
    const actions = actionsOf(items, year)
        .map(shortened)
        .sort((a, b) => Number(a.done) - Number(b.done))
    const notes = notesOf(items, year).map(shortened)
    return (
        <>
            {actions.length === 0 ? (
                <p>{i18n.t('No actions are recorded yet.')}</p>
            ) : (
                <PlainTable
                    table={actionTable(actions, { today, yearLabel })}
                    most={MOST_ACTIONS}
                />
            )}
            {notes.length > 0 && <h2>{i18n.t('Notes')}</h2>}
            {notes.slice(0, MOST_NOTES).map(({ id, text }) => (
                <p key={id}>{text}</p>
            ))}
            <MoreNotShown number={notes.length - MOST_NOTES} />
        </>
    )
}

/** One A4 page, whatever it holds. */
export const PrintedPage = ({ review, items }: PageContent) => (
    <article className={styles.page}>
        <Fitted>
            <h1>{reviewTitle(review)}</h1>
            <p>{reviewFinding(review)}</p>
            <h2>{i18n.t('Points to discuss')}</h2>
            <PointList points={pointsToDiscuss(review)} />
            {review.hasData && <Results review={review} />}
            <h2>{i18n.t('Actions')}</h2>
            {items ? (
                <Recorded items={items} year={review.year} />
            ) : (
                <p>{i18n.t('The notes and actions could not be loaded')}</p>
            )}
        </Fitted>
        <footer>{useProvenance()}</footer>
    </article>
)
