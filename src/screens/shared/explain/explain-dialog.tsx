import { Button } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { reportedSentence } from '../../../findings/as-reported'
import {
    coverageLines,
    denominatorLines,
} from '../../../findings/cascade-steps'
import { placedTitle } from '../../../findings/coverage'
import {
    alignedFinding,
    surveyFinding,
} from '../../../findings/figures/survey-gap'
import {
    incompleteDenominatorText,
    incompleteSumText,
} from '../../../findings/incomplete-sum'
import { intervalText } from '../../../findings/range'
import { causeText, reasonText } from '../../../language/flags'
import { formatNumber, formatPercent } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { indicatorName, sourceName, stageName } from '../../../language/names'
import { readAligned } from '../../../method/aligned/aligned'
import type { Cell, StageCell } from '../../../method/analysis'
import type { Place } from '../../../method/indexing'
import {
    explainDenominator,
    explainValue,
    type DenominatorExplanation,
} from '../../../method/values/explain'
import { likelyCauses } from '../../../method/values/likely-causes'
import type { FigureId } from '../../../settings/item-choice'
import { useResults } from '../../../state/results'
import { Dialog } from '../../../ui/dialog'
import { Finding, Stack } from '../../../ui/layout'
import { AlignedPart } from './aligned-part'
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

/** How a coverage value was computed, how sure it is, and what to check. The figure in view comes first. */
export const ExplainDialog = ({
    cell,
    figure = 'facility',
    onClose,
}: Props<Cell> & { figure?: FigureId }) => {
    const results = useResults()
    const { analysis, periods, settings } = results
    const explanation = explainValue(analysis, cell)
    const { value, count, derivation } = explanation
    const name = indicatorName(cell.indicator, settings.indicators)
    const aligned = readAligned(analysis, cell)
    const recorded = `${formatPercent(value.coverage)} (${intervalText(value.interval)})`
    const beside = [alignedFinding(aligned), surveyFinding(results, cell)]
        .join(' ')
        .trim()
    const causes = likelyCauses(explanation)
    return (
        <Frame
            cell={cell}
            subject={name}
            explanation={explanation}
            figure={`${aligned ? i18n.t('Facilities recorded {{figure}}', { figure: recorded }) : recorded}. ${incompleteSumText(analysis, cell)}`}
            onClose={onClose}
        >
            {beside && <p className={styles.text}>{beside}</p>}
            {figure === 'aligned' && <AlignedPart cell={cell} />}
            <Arithmetic
                lines={coverageLines(explanation, name, periods.yearLabel)}
            />
            <UnitsWithout
                count={count.unitsWithout}
                denominator={derivation?.unitsWithout}
            />
            {reportedSentence(value) && <p>{reportedSentence(value)}</p>}
            {figure === 'facility' && <AlignedPart cell={cell} />}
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
            <IntervalParts explanation={explanation} decimals={1} />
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
