// The platform's shell is one screen high and scrolls by itself, so paper gets pages of its own, outside it.
import { useEffect, useState, type ReactNode } from 'react'
import { createPortal, flushSync } from 'react-dom'
import { buildReview, type Review } from '../../findings/review/review'
import type { Item } from '../../settings/meeting-record'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'
import { useAction } from '../../ui/use-action'
import { PrintedPage, type PageContent } from './printed-page'
import styles from './printing.module.css'
import { itemsOrCopy } from './use-meeting'

interface Printing {
    /** Draw this anywhere. It is empty except while the browser prints. */
    pages: ReactNode
    busy: boolean
    printEach: () => void
}

/** Whichever way the browser is asked to print, it gets the review's page. */
export const usePrinting = (review: Review, items?: Item[]): Printing => {
    const session = useSession()
    const results = useResults()
    const [pages, setPages] = useState<PageContent[] | null>(null)
    const loading = useAction()

    useEffect(() => {
        const start = () =>
            flushSync(() => setPages((asked) => asked ?? [{ review, items }]))
        const end = () => setPages(null)
        window.addEventListener('beforeprint', start)
        window.addEventListener('afterprint', end)
        return () => {
            window.removeEventListener('beforeprint', start)
            window.removeEventListener('afterprint', end)
        }
    }, [review, items])

    const pageOf = async (unit: number): Promise<PageContent> => ({
        // A page whose notes are missing says so.
        items: await itemsOrCopy(session, results.analysis.units[unit].id).then(
            ({ value }) => value,
            () => undefined
        ),
        review: buildReview(results, { unit, year: review.year }),
    })
    const printEach = () =>
        void loading.run(async () => {
            const each = await Promise.all(review.unitsBelow.map(pageOf))
            flushSync(() => setPages(each))
            window.print()
        })

    return {
        busy: loading.busy,
        printEach,
        pages:
            pages &&
            createPortal(
                <div className={styles.pages}>
                    <style>
                        {'@page { size: A4; margin: 12mm } @media print { body > :not(.' +
                            styles.pages +
                            ') { display: none } }'}
                    </style>
                    {pages.map((page) => (
                        <PrintedPage key={page.review.unit} {...page} />
                    ))}
                </div>,
                document.body
            ),
    }
}
