// Which notes and actions a review shows, and how they read.
import { formatDate, NO_VALUE } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import type { TextTable } from '../../../language/text-table'
import { periodById } from '../../../periods/review-periods'
import type { Item } from '../../../settings/meeting-record'
import type { Review } from '../review'

type Under = Pick<Review, 'subject' | 'year' | 'months'>

const LONGEST_ON_PAPER = 300

const cut = (text: string): string =>
    text.length > LONGEST_ON_PAPER
        ? `${text.slice(0, LONGEST_ON_PAPER)}…`
        : text

/** For a page that cannot scroll. */
export const shortened = <Entry extends Item>(item: Entry): Entry => ({
    ...item,
    text: cut(item.text),
    who: cut(item.who),
})

const liesWithin = ({ subject, year, months }: Under, id: string): boolean => {
    const period = periodById(subject.periods, id)
    return (
        period?.year === year &&
        (!months ||
            (period.first >= months.first &&
                period.first + period.months <= months.first + months.months))
    )
}

/** A year's review holds the meetings on its quarters, and a quarter's those on its months. */
const isOf = (under: Under, { year, period }: Item): boolean =>
    under.months
        ? period !== null && liesWithin(under, period)
        : year === under.year

/** The period's notes and actions, every open action, and those that its meetings closed. */
export const isShownIn = (under: Under, item: Item): boolean =>
    isOf(under, item) ||
    (item.kind === 'action' &&
        (!item.done ||
            (item.doneIn !== null && liesWithin(under, item.doneIn))))

/** "18 July 2025 (Q2 2025)", or the period alone for a meeting without a date. */
const meetingName = ({ subject: { periods } }: Under, item: Item): string => {
    const name =
        (item.period && periodById(periods, item.period)?.name) ||
        periods.yearLabel(item.year)
    return item.date ? `${formatDate(item.date)} (${name})` : name
}

export interface ShownNote extends Item {
    /** Its meeting and its author. */
    byline: string
}

/** The earliest meeting's first. */
export const notesAmong = (under: Under, items: Item[]): ShownNote[] =>
    items
        .filter(({ kind }) => kind === 'note')
        .sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''))
        .map((note) => ({
            ...note,
            byline: [meetingName(under, note), note.author]
                .filter(Boolean)
                .join(', '),
        }))

export const isOverdue = ({ done, due }: Item, today: string): boolean =>
    !done && due !== null && due < today

const actionStatus = (item: Item, today: string): string => {
    if (item.done) {
        return i18n.t('Done')
    }
    return isOverdue(item, today) ? i18n.t('Overdue') : i18n.t('To do')
}

/** In the order of their recording, so that none moves when it is marked as done. */
export const actionTable = (
    under: Under,
    items: Item[],
    today: string
): TextTable<Item> => ({
    label: i18n.t('Actions'),
    rows: items.filter(({ kind }) => kind === 'action'),
    rowKey: ({ id }) => id,
    columns: [
        { id: 'text', title: i18n.t('Action'), cell: ({ text }) => text },
        { id: 'who', title: i18n.t('Who'), cell: ({ who }) => who || NO_VALUE },
        {
            id: 'due',
            title: i18n.t('By when'),
            cell: ({ due }) => formatDate(due),
        },
        {
            id: 'meeting',
            title: i18n.t('Meeting'),
            cell: (item) => meetingName(under, item),
        },
        {
            id: 'status',
            title: i18n.t('Status'),
            cell: (item) => actionStatus(item, today),
            warns: (item) => isOverdue(item, today),
        },
    ],
})

/** Empty when no action is open. */
export const followUp = (items: Item[], today: string): string => {
    const open = items.filter(({ kind, done }) => kind === 'action' && !done)
    const overdue = open.filter((item) => isOverdue(item, today))
    return [
        open.length > 0 &&
            i18n.t('{{count}} action is open.', {
                count: open.length,
                defaultValue_plural: '{{count}} actions are open.',
            }),
        overdue.length > 0 &&
            i18n.t('{{count}} is overdue.', {
                count: overdue.length,
                defaultValue_plural: '{{count}} are overdue.',
            }),
    ]
        .filter(Boolean)
        .join(' ')
}
