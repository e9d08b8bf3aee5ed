// The platform's shell is one screen high and scrolls by itself, so paper gets pages of its own, outside it.
import { useEffect, useState, type ReactNode } from 'react'
import { createPortal, flushSync } from 'react-dom'
import type { Outline } from '../../findings/review/outline'
import { buildReview, type Review } from '../../findings/review/review'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'
import { useAction } from '../../ui/use-action'
import { PrintedPage } from './printed-page'
import styles from './printing.module.css'
import { itemsOrCopy } from './use-meeting'
import { useOutliner } from './use-outliner'

interface Printing {
    /** Draw this anywhere. It is empty except while the browser prints. */
    pages: ReactNode
    busy: boolean
    printEach: () => void
}

/** Whichever way the browser is asked to print, it gets the review's page. */
export const usePrinting = (review: Review, outline: Outline): Printing => {
    const session = useSession()
    const results = useResults()
    const outlineOf = useOutliner()
    const [pages, setPages] = useState<Outline[] | null>(null)
    const loading = useAction()

    useEffect(() => {
        const start = () =>
            flushSync(() => setPages((asked) => asked ?? [outline]))
        const end = () => setPages(null)
        window.addEventListener('beforeprint', start)
        window.addEventListener('afterprint', end)
        return () => {
            window.removeEventListener('beforeprint', start)
            window.removeEventListener('afterprint', end)
        }
    }, [outline])

    const pageOf = async (unit: number): Promise<Outline> =>
        outlineOf(buildReview(results, { unit, year: review.year }), {
            // A page whose notes are missing says so.
            items: await itemsOrCopy(
                session,
                results.analysis.units[unit].id
            ).then(
                ({ value }) => value,
                () => undefined
            ),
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
                    {pages.map((page, index) => (
                        <PrintedPage key={index} outline={page} />
                    ))}
                </div>,
                document.body
            ),
    }
}
