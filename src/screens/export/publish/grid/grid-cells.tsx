import type { Row, RowKind } from '../../../../dhis2/publishing/plan'
import { flagName, reasonText } from '../../../../language/flags'
import {
    formatNumber,
    formatSignedPercent,
    NO_VALUE,
} from '../../../../language/format'
import { i18n } from '../../../../language/i18n'
import { indicatorName } from '../../../../language/names'
import type { FlagId } from '../../../../method/ids'
import { useResults } from '../../../../state/results'
import { periodLabel } from '../period-label'
import styles from '../publish.module.css'
import { changeFromProjection, excessesOver, type GridLine } from './grid-data'

const KINDS: Record<RowKind, () => string> = {
    new: () => i18n.t('New'),
    changed: () => i18n.t('Changed'),
    removed: () => i18n.t('Removed'),
    comment: () => i18n.t('Same value, new comment'),
    unchanged: () => i18n.t('Unchanged'),
    none: () => i18n.t('No denominator'),
    kept: () => i18n.t('Kept from other years'),
    unseen: () => i18n.t('Not compared'),
    'not-open': () => i18n.t('Left out, not open'),
}
export const statusName = (kind: RowKind): string => KINDS[kind]()

// Under this many people, a tenth of one moves coverage.
const FEW = 100

/** The decimal is kept where a change would be lost without it. */
const people = ({ kind }: Row, value: string | undefined): string =>
    value
        ? formatNumber(
              Number(value),
              kind === 'changed' || Number(value) < FEW ? 1 : 0
          )
        : NO_VALUE

const statusOf = (row: Row): string => {
    if (row.isUnseen) {
        return i18n.t('Old value hidden from you')
    }
    return row.kind === 'changed' || row.kind === 'removed'
        ? i18n.t('{{status}}, was {{value}}', {
              status: statusName(row.kind),
              value: people(row, row.before?.value),
          })
        : statusName(row.kind)
}

/** `usual` is the status that goes without saying. */
export const ValueCell = ({ row, usual }: { row: Row; usual: RowKind }) => {
    const change = changeFromProjection(useResults(), row)
    return (
        <>
            {people(row, row.after?.value)}
            {change !== null && (
                <bdi className={styles.aside}>
                    {formatSignedPercent(change)}
                </bdi>
            )}
            {row.kind !== usual && (
                <span className={styles.status}>{statusOf(row)}</span>
            )}
        </>
    )
}

const whyNone = (reason: NonNullable<Row['reason']>): string => {
    switch (reason) {
        case 'other-level':
            return i18n.t(
                'Not at the analysis level, so DHIS2 would count it twice'
            )
        case 'no-forecast':
            return i18n.t('No recent denominator to forecast from')
        case 'other-period':
            return i18n.t('For another kind of period')
        default:
            return reasonText(reason)
    }
}

/** Each flag once, with its years unless it is on all of them. */
export const Remarks = ({
    line: { byPeriod },
    except,
}: {
    line: GridLine
    except: FlagId[]
}) => {
    const results = useResults()
    const remarksOn = (row: Row): string[] =>
        row.reason
            ? [whyNone(row.reason)]
            : [
                  ...excessesOver(results, row).map(({ indicator }) =>
                      i18n.t('{{indicator}} over 100%', {
                          indicator: indicatorName(
                              indicator,
                              results.settings.indicators
                          ),
                      })
                  ),
                  ...row.flags
                      .filter(
                          (flag) =>
                              flag !== 'over-100' && !except.includes(flag)
                      )
                      .map(flagName),
              ]
    const periodsOf = new Map<string, string[]>()
    for (const [period, row] of byPeriod) {
        for (const remark of remarksOn(row)) {
            periodsOf.set(remark, [...(periodsOf.get(remark) ?? []), period])
        }
    }
    return [...periodsOf].map(([remark, periods]) => (
        <div key={remark}>
            {remark}
            {periods.length < byPeriod.size &&
                ` (${periods
                    .sort()
                    .map((period) => periodLabel(results.periods, period))
                    .join(', ')})`}
        </div>
    ))
}
