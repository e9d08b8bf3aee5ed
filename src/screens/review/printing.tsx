// The platform's shell is one screen high and scrolls by itself, so paper gets pages of its own, outside it.
import { useEffect, useState, type ReactNode } from 'react'
import { createPortal, flushSync } from 'react-dom'
import type { Outline } from '../../findings/review/outline'
import { buildReview, type ReviewRequest } from '../../findings/review/review'
import { useResults } from '../../state/results'
import { outlineWithItems } from '../../state/review/load-outline'
import { useSession } from '../../state/session'
import { useAction } from '../../ui/use-action'
import { PrintedPack, PrintedPage } from './printed-page'
import styles from './printing.module.css'

interface Printing {
    /** Draw this anywhere. It is empty except while the browser prints. */
    pages: ReactNode
    busy: boolean
    error: unknown
    printPack: () => void
    printEach: () => void
}

interface Printable {
    request: ReviewRequest
    unitsBelow: number[]
    outline: Outline
    wholeOutline: () => Promise<Outline>
}

/** Whichever way the browser is asked to print, it gets the review's page. */
export const usePrinting = ({
    request,
    unitsBelow,
    outline,
    wholeOutline,
}: Printable): Printing => {
    const session = useSession()
    const results = useResults()
    const [pages, setPages] = useState<ReactNode>(null)
    const loading = useAction()

    useEffect(() => {
        const start = () =>
            flushSync(() =>
                setPages((asked) => asked ?? <PrintedPage outline={outline} />)
            )
        const end = () => setPages(null)
        window.addEventListener('beforeprint', start)
        window.addEventListener('afterprint', end)
        return () => {
            window.removeEventListener('beforeprint', start)
            window.removeEventListener('afterprint', end)
        }
    }, [outline])

    const pageOf = async (unit: number) => (
        <PrintedPage
            key={unit}
            outline={await outlineWithItems(
                session,
                buildReview(results, { ...request, unit })
            )}
        />
    )
    const print = (load: () => Promise<ReactNode>) => () =>
        void loading.run(async () => {
            const loaded = await load()
            flushSync(() => setPages(loaded))
            window.print()
        })

    return {
        busy: loading.busy,
        error: loading.error,
        printPack: print(async () => (
            <PrintedPack outline={await wholeOutline()} />
        )),
        printEach: print(() => Promise.all(unitsBelow.map(pageOf))),
        pages:
            pages &&
            createPortal(
                <div className={styles.pages}>
                    <style>
                        {'@page { size: A4; margin: 12mm } @media print { body > :not(.' +
                            styles.pages +
                            ') { display: none } }'}
                    </style>
                    {pages}
                </div>,
                document.body
            ),
    }
}
