import { Button } from '@dhis2/ui'
import { useDeferredValue, useMemo, useState } from 'react'
import {
    ruleDescription,
    switchFinding,
    switchTable,
} from '../../findings/cleaning-rule'
import { i18n } from '../../language/i18n'
import { cleaningRuleName } from '../../language/names'
import { CLEANING_RULES } from '../../method/assumptions'
import { compareRules, withRule } from '../../method/cleaning/compare-rules'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { useStored } from '../../state/stored'
import { Note, Row } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { Table } from '../../ui/table'
import { useCleaning } from './use-cleaning'

const Comparison = () => {
    // It cleans every series again, so it waits until the rest of the screen is drawn.
    const results = useDeferredValue(useResults())
    const { unit, year, indicator } = useDeferredValue(useSelection())
    const rows = useMemo(
        () => compareRules(results, { unit, indicator }),
        [results, unit, indicator]
    )
    const cell = { unit, year, indicator }
    return (
        <>
            <p>{switchFinding(results, cell, rows)}</p>
            <Table {...switchTable(results, cell, rows)} pageSize={10} />
        </>
    )
}

export const RuleChoice = () => {
    const { dataset, settings } = useResults()
    const saved = useStored().saved?.value.cleaning
    const [cleaning, tryCleaning] = useCleaning()
    const [isAsked, setAsked] = useState(false)
    const isSwitched = saved !== undefined && saved.rule !== cleaning.rule
    return (
        <Section title={i18n.t('Cleaning rule')}>
            <SelectField
                label={i18n.t('Rule for outliers and gaps')}
                value={cleaning.rule}
                options={CLEANING_RULES.map((value) => ({
                    value,
                    label: cleaningRuleName(value),
                }))}
                onChange={(rule) =>
                    tryCleaning(
                        // Going back drops the rises that the switch brought, and so ends the trial.
                        rule === 'countdown' && saved
                            ? {
                                  ...cleaning,
                                  rule,
                                  sharedRises: saved.sharedRises,
                              }
                            : withRule(dataset, { ...settings, cleaning }, rule)
                    )
                }
            />
            <Note>{ruleDescription(cleaning.rule)}</Note>
            {isAsked || isSwitched ? (
                <Comparison />
            ) : (
                <Row>
                    <Button small onClick={() => setAsked(true)}>
                        {i18n.t('Show what switching would change')}
                    </Button>
                </Row>
            )}
        </Section>
    )
}
