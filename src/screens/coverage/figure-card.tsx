import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { FlagId } from '../../method/ids'
import type { Value } from '../../method/values/value'
import { LinkButton } from '../../ui/link-button'
import { FlagTags } from '../shared/flag-tags'
import styles from './coverage.module.css'

interface Props {
    label: string
    figure: string
    note: string
    flags?: FlagId[]
    onExplain?: () => void
}

export const fractionOf = (value: Value): string =>
    value.coverage === null
        ? ''
        : i18n.t('{{number}} of {{total}}', {
              number: formatNumber(value.numerator),
              total: formatNumber(value.denominator),
          })

/** One of the headline figures, inside their `dl`. */
export const FigureCard = ({
    label,
    figure,
    note,
    flags,
    onExplain,
}: Props) => (
    <div>
        <dt>{label}</dt>
        <dd className={styles.headline}>
            <span className={styles.figure}>{figure}</span>
            {onExplain && (
                <LinkButton onClick={onExplain}>
                    {i18n.t('How it was computed')}
                </LinkButton>
            )}
        </dd>
        {note && (
            <dd>
                <bdi>{note}</bdi>
            </dd>
        )}
        {flags && flags.length > 0 && (
            <dd>
                <FlagTags flags={flags} />
            </dd>
        )}
    </div>
)
