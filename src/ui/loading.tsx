import { CircularLoader } from '@dhis2/ui'
import { i18n } from '../language/i18n'
import styles from './layout.module.css'

export const Loading = () => (
    <div className={styles.centred}>
        <CircularLoader small aria-label={i18n.t('Loading')} />
    </div>
)
