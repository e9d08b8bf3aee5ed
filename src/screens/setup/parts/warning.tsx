import { IconWarningFilled16 } from '@dhis2/ui'
import styles from '../setup.module.css'

export const Warning = ({ text }: { text?: string | null | false }) =>
    text ? (
        <span className={styles.warning}>
            <IconWarningFilled16 />
            {text}
        </span>
    ) : null
