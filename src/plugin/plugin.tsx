import { Connected } from '../state/connected'
import { DashboardItem, type ItemProps } from './dashboard-item'
import styles from './plugin.module.css'

/** The props come from the dashboard, a moment after the plugin starts. */
const Plugin = ({ dashboardItemId, ...props }: Partial<ItemProps>) => (
    <main className={styles.tile}>
        <Connected withoutTrial>
            {dashboardItemId && (
                <DashboardItem
                    key={dashboardItemId}
                    dashboardItemId={dashboardItemId}
                    {...props}
                />
            )}
        </Connected>
    </main>
)

// The platform takes an entry point's default export.
export default Plugin
