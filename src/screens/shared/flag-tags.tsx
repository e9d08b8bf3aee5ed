import { IconError16, IconWarning16, Tag } from '@dhis2/ui'
import { flagAdvice, flagName, shownFlags } from '../../language/flags'
import type { FlagId } from '../../method/ids'
import styles from './flag-tags.module.css'

const iconOf = (flag: FlagId) =>
    flag === 'over-100-certain' ? (
        <IconError16 />
    ) : flag === 'over-100' ? (
        <IconWarning16 />
    ) : undefined

/** Each flag by name, so that none relies on colour. */
export const FlagTags = ({ flags }: { flags: FlagId[] }) => (
    <span className={styles.tags}>
        {shownFlags(flags).map((flag) => (
            <span key={flag} title={flagAdvice(flag)}>
                <Tag negative={flag.startsWith('over-100')} icon={iconOf(flag)}>
                    {flagName(flag)}
                </Tag>
            </span>
        ))}
    </span>
)
