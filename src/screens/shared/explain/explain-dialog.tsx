import { Button } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { reportedSentence } from '../../../findings/as-reported'
import {
    coverageLines,
    denominatorLines,
} from '../../../findings/cascade-steps'
import { placedTitle } from '../../../findings/coverage'
import {
    incompleteDenominatorText,
    incompleteSumText,
} from '../../../findings/incomplete-sum'
import { intervalText, rangeFinding } from '../../../findings/range'
import { causeText, reasonText } from '../../../language/flags'
import {
    formatLimits,
    formatNumber,
    formatPercent,
} from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { indicatorName, sourceName, stageName } from '../../../language/names'
import type { Cell, StageCell } from '../../../method/analysis'
import type { Place } from '../../../method/indexing'
import {
    explainDenominator,
    explainValue,
    type DenominatorExplanation,
} from '../../../method/values/explain'
import { likelyCauses } from '../../../method/values/likely-causes'
import { useResults } from '../../../state/results'
import { Dialog } from '../../../ui/dialog'
import { Finding, Stack } from '../../../ui/layout'
import styles from './explain.module.css'
import {
    Arithmetic,
    FlagAdvice,
    IntervalParts,
    SurveyValues,
    UnitsWithout,
} from './explanation-parts'

interface Props<Of> {
    cell: Of
    onClose: () => void
}

interface FrameProps extends Props<Place> {
    subject: string
    explanation: DenominatorExplanation
    /** The value with its interval, as a sentence. */
    figure: string
    children: ReactNode
}

const Frame = ({
    cell,
    subject,
    explanation: { value },
    figure,
    children,
    onClose,
}: FrameProps) => {
    const results = useResults()
    return (
        <Dialog
            large
            title={placedTitle(subject, results, cell)}
            actions={<Button onClick={onClose}>{i18n.t('Close')}</Button>}
            onClose={onClose}
        >
            <Stack>
                <Finding>
                    {value.reason ? `${reasonText(value.reason)}.` : figure}{' '}
                    {i18n.t('Denominator – {{source}}.', {
                        source: sourceName(value.source),
                    })}
                </Finding>
                {children}
            </Stack>
        </Dialog>
    )
}

/** How a coverage value was computed, how sure it is, and what to check. */
export const ExplainDialog = ({ cell, onClose }: Props<Cell>) => {
    const { analysis, periods, settings } = useResults()
    const explanation = explainValue(analysis, cell)
    const { value, count, derivation } = explanation
    const name = indicatorName(cell.indicator, settings.indicators)
    const causes = likelyCauses(explanation)
    return (
        <Frame
            cell={cell}
            subject={name}
            explanation={explanation}
            figure={`${formatPercent(value.coverage)} (${intervalText(value.interval)}). ${incompleteSumText(analysis, cell)}`}
            onClose={onClose}
        >
            <Arithmetic
                lines={coverageLines(explanation, name, periods.yearLabel)}
            />
            <UnitsWithout
                count={count.unitsWithout}
                denominator={derivation?.unitsWithout}
            />
            {reportedSentence(value) && <p>{reportedSentence(value)}</p>}
            <FlagAdvice flags={value.flags}>
                {causes.length > 0 && (
                    <>
                        <strong>
                            {i18n.t('Likely causes of a value over 100%')}
                        </strong>
                        <ul className={styles.list}>
                            {causes.map((cause) => (
                                <li key={cause}>{causeText(cause)}</li>
                            ))}
                        </ul>
                    </>
                )}
            </FlagAdvice>
            <SurveyValues analysis={analysis} explanation={explanation} />
            <IntervalParts explanation={explanation} decimals={1}>
                <p className={styles.text}>
                    {value.range && (
                        <strong>
                            {i18n.t('Survey-calibrated range {{limits}}', {
                                limits: formatLimits(value.range),
                            })}
                            .{' '}
                        </strong>
                    )}
                    {rangeFinding(analysis, cell.indicator, value)}
                </p>
            </IntervalParts>
        </Frame>
    )
}

export const ExplainDenominatorDialog = ({
    cell,
    onClose,
}: Props<StageCell>) => {
    const { analysis, periods } = useResults()
    const explanation = explainDenominator(analysis, cell)
    const { value, derivation } = explanation
    return (
        <Frame
            cell={cell}
            subject={stageName(cell.stage)}
            explanation={explanation}
            figure={`${formatNumber(value.denominator)} (${intervalText(value.interval, 0)}). ${incompleteDenominatorText(analysis, cell)}`}
            onClose={onClose}
        >
            {derivation && (
                <Arithmetic
                    lines={denominatorLines(explanation, periods.yearLabel)}
                />
            )}
            <UnitsWithout denominator={derivation?.unitsWithout} />
            <FlagAdvice flags={value.flags} />
            <SurveyValues analysis={analysis} explanation={explanation} />
            <IntervalParts explanation={explanation} decimals={0} />
        </Frame>
    )
}
