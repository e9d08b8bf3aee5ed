import { useMemo } from 'react'
import { advise, sameSampleCaution } from '../../findings/decision'
import { agreementMissing } from '../../findings/survey'
import { groupName } from '../../language/names'
import { GROUPS } from '../../method/ids'
import { useResults } from '../../state/results'
import { Columns, Finding, Note } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { useScorecards } from '../shared/use-scorecards'
import { WarningList } from '../shared/warning-list'
import styles from './decide.module.css'
import { DecisionForm } from './decision-form'
import { DecisionHistory } from './decision-history'
import { EarlierVerdicts } from './earlier-verdicts'
import { Missing } from './import-offer'

export const DecisionStep = () => {
    const results = useResults()
    const cards = useScorecards()
    const advice = useMemo(
        () =>
            cards &&
            GROUPS.map((group) => advise(results.analysis, cards[group])),
        [results, cards]
    )
    const caution = advice && sameSampleCaution(advice)
    return (
        <>
            <EarlierVerdicts />
            {!advice && <Loading />}
            {advice && (
                <Columns>
                    {advice.map(({ group, headline, reasons, warnings }) => (
                        <Section key={group} title={groupName(group)}>
                            <Finding>{headline}</Finding>
                            {reasons.length > 0 && (
                                <ul className={styles.reasons}>
                                    {reasons.map((reason) => (
                                        <li key={reason}>{reason}</li>
                                    ))}
                                </ul>
                            )}
                            <WarningList sentences={warnings} />
                        </Section>
                    ))}
                </Columns>
            )}
            {caution && <Note>{caution}</Note>}
            {cards && (
                <Missing
                    sentences={[
                        ...new Set(
                            GROUPS.flatMap((group) =>
                                agreementMissing(results, cards[group])
                            )
                        ),
                    ]}
                />
            )}
            <DecisionForm advice={advice} />
            <DecisionHistory />
        </>
    )
}
