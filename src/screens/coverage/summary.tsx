import { NoticeBox } from '@dhis2/ui'
import {
    coverageFinding,
    dropoutFigures,
    notReachedFigure,
} from '../../findings/coverage'
import {
    onProjection,
    projectionFlags,
    projectionTitle,
} from '../../findings/figures/on-projection'
import { decisionSentence } from '../../findings/provenance'
import { projectionCaveat, restsOnProjection } from '../../findings/range'
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import type { Cell } from '../../method/analysis'
import { readValue, type Value } from '../../method/values/value'
import { useResults } from '../../state/results'
import { useStored } from '../../state/stored'
import { Finding, Note, Stack } from '../../ui/layout'
import { LinkButton } from '../../ui/link-button'
import { FlagTags } from '../shared/flag-tags'
import styles from './coverage.module.css'

const SourceNote = ({ cell, value }: { cell: Cell; value: Value }) => {
    const { decision } = useResults()
    const source = sourceName(value.source)
    const isDecided = cell.source === 'decided'
    return (
        <Note>
            {!decision
                ? i18n.t('Denominator – {{source}}.', { source })
                : !isDecided
                  ? i18n.t(
                        'Denominator – {{source}}, chosen here in place of the decision.',
                        { source }
                    )
                  : value.mixed
                    ? i18n.t(
                          'Denominator – {{source}}, as decided, with exceptions for some org units.',
                          { source }
                      )
                    : i18n.t('Denominator – {{source}}, as decided.', {
                          source,
                      })}{' '}
            {decisionSentence(decision)}{' '}
            {value.interval &&
                restsOnProjection(value.source) &&
                projectionCaveat()}
        </Note>
    )
}

const Fraction = ({ value }: { value: Value }) =>
    value.coverage !== null && (
        <dd>
            <bdi>
                {i18n.t('{{number}} of {{total}}', {
                    number: formatNumber(value.numerator),
                    total: formatNumber(value.denominator),
                })}
            </bdi>
        </dd>
    )

const Flags = ({ flags }: Pick<Value, 'flags'>) =>
    flags.length > 0 && (
        <dd>
            <FlagTags flags={flags} />
        </dd>
    )

interface Props {
    cell: Cell
    onExplain: () => void
}

export const Summary = ({ cell, onExplain }: Props) => {
    const results = useResults()
    const { changedSinceDecision } = useStored()
    const { analysis } = results
    const value = readValue(analysis, cell)
    const projected = onProjection(analysis, cell, value)
    const others = [
        notReachedFigure(analysis, cell) ?? [],
        dropoutFigures(analysis, cell),
    ].flat()
    return (
        <>
            <Stack tight>
                <Finding>{coverageFinding(results, cell)}</Finding>
                <SourceNote cell={cell} value={value} />
            </Stack>
            {changedSinceDecision.length > 0 && (
                <NoticeBox warning>
                    {i18n.t('Settings have changed since the decision.')}{' '}
                    {i18n.t('Check under Decide that it still holds.')}
                </NoticeBox>
            )}
            <dl className={styles.figures}>
                <div>
                    <dt>{i18n.t('Coverage')}</dt>
                    <dd className={styles.headline}>
                        <span className={styles.figure}>
                            {formatPercent(value.coverage)}
                        </span>
                        <LinkButton onClick={onExplain}>
                            {i18n.t('How it was computed')}
                        </LinkButton>
                    </dd>
                    <Fraction value={value} />
                    <Flags flags={value.flags} />
                </div>
                {projected && (
                    <div>
                        <dt>{projectionTitle()}</dt>
                        <dd className={styles.figure}>
                            {formatPercent(projected.coverage)}
                        </dd>
                        <Fraction value={projected} />
                        <Flags flags={projectionFlags(projected)} />
                    </div>
                )}
                {others.map(({ label, figure, note }) => (
                    <div key={label}>
                        <dt>{label}</dt>
                        <dd className={styles.figure}>{figure}</dd>
                        <dd>
                            <bdi>{note}</bdi>
                        </dd>
                    </div>
                ))}
            </dl>
        </>
    )
}
