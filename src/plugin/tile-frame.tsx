import { useEffect, useRef, type ReactNode } from 'react'
import { ReadingNotices } from '../screens/shared/reading-notices'
import { useResults } from '../state/results'
import type { Filters } from './filters'
import styles from './plugin.module.css'

/** What the dashboard gives every kind of tile. */
export interface DashboardProps {
    dashboardItemFilters?: Filters
    setDashboardItemDetails?: (details: {
        itemTitle: string
        appUrl: string
    }) => void
}

interface Props extends Pick<DashboardProps, 'setDashboardItemDetails'> {
    itemTitle: string
    /** The route that shows the same in the app. */
    appUrl: string
    notices: string[]
    /** Null where all are in view. */
    indicator: string | null
    children: ReactNode
}

/** Tells the dashboard the item's title and link, and says what could not be applied or read. */
export const TileFrame = ({
    itemTitle,
    appUrl,
    notices,
    indicator,
    setDashboardItemDetails,
    children,
}: Props) => {
    const results = useResults()
    // Each message from the dashboard brings a new function, and each call of it brings a message.
    const tell = useRef(setDashboardItemDetails)
    useEffect(
        () => void tell.current?.({ itemTitle, appUrl }),
        [itemTitle, appUrl]
    )
    return (
        <>
            {notices.length > 0 && (
                <p className={styles.notice} role="status">
                    {notices.join(' ')}
                </p>
            )}
            <ReadingNotices results={results} indicator={indicator} />
            {children}
        </>
    )
}
