import { NoticeBox } from '@dhis2/ui'
import { useCallback, type ReactNode } from 'react'
import { coverageFinding } from '../../findings/coverage'
import { figureName } from '../../findings/figures/figure'
import { decisionSentence } from '../../findings/provenance'
import { projectionCaveat, restsOnProjection } from '../../findings/range'
import { formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import type { Cell } from '../../method/analysis'
import { readValue, type Value } from '../../method/values/value'
import { useResults } from '../../state/results'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Finding, Note } from '../../ui/layout'
import { useAsync } from '../../ui/use-async'
import { useGroundwork } from '../shared/use-groundwork'
import styles from './coverage.module.css'
import { FigureCard, fractionOf } from './figure-card'
import { Later } from './later'

const loadBeside = () => import('./beside')

const SourceNote = ({
    cell,
    value,
    children,
}: {
    cell: Cell
    value: Value
    children: ReactNode
}) => {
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
                projectionCaveat()}{' '}
            {children}
        </Note>
    )
}

interface Props {
    cell: Cell
    onExplain: () => void
}

export const Summary = ({ cell, onExplain }: Props) => {
    const results = useResults()
    const { changedSinceDecision } = useStored()
    const { analysis } = results
    const { value: loaded, error } = useAsync(loadBeside)
    const isReady = useGroundwork(
        { analysis, unit: cell.unit },
        useCallback(
            () => loaded?.groundwork(analysis, cell) ?? [].values(),
            [loaded, analysis, cell]
        )
    )
    const beside = isReady && loaded
    const value = readValue(analysis, cell)
    return (
        <>
            <div className={styles.sentences}>
                <Finding>
                    {coverageFinding(results, cell)}{' '}
                    {beside && (
                        <Later>
                            <beside.SurveySentence
                                results={results}
                                cell={cell}
                            />
                        </Later>
                    )}
                </Finding>
                <SourceNote cell={cell} value={value}>
                    {beside && (
                        <Later>
                            <beside.AlignedNote results={results} cell={cell} />
                        </Later>
                    )}
                </SourceNote>
            </div>
            {changedSinceDecision.length > 0 && (
                <NoticeBox warning>
                    {i18n.t('Settings have changed since the decision.')}{' '}
                    {i18n.t('Check under Decide that it still holds.')}
                </NoticeBox>
            )}
            <dl className={styles.figures}>
                <FigureCard
                    label={
                        value.flags.includes('circular')
                            ? i18n.t('Coverage')
                            : figureName('facility')
                    }
                    figure={formatPercent(value.coverage)}
                    note={fractionOf(value)}
                    flags={value.flags}
                    onExplain={onExplain}
                />
                {beside && (
                    <Later>
                        <beside.OtherCards results={results} cell={cell} />
                    </Later>
                )}
            </dl>
            <ErrorNotice
                title={i18n.t('This part could not be shown')}
                error={error}
            />
        </>
    )
}
