// What the choices in the form would lead to, before they are recorded.
import { useMemo } from 'react'
import {
    cascadeAdvice,
    cascadeWarnings,
    decidedCascadeTable,
} from '../../findings/decided-cascade'
import { unservedWarning } from '../../findings/decision'
import { choiceWarnings } from '../../findings/source-faults'
import { i18n } from '../../language/i18n'
import type { TextTable } from '../../language/text-table'
import { decide } from '../../method/denominators/decided-sources'
import { unserved } from '../../method/denominators/unserved'
import { GROUPS, type Stage } from '../../method/ids'
import { startedYears } from '../../method/indexing'
import { topUnits } from '../../method/top-units'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Stack } from '../../ui/layout'
import { Table } from '../../ui/table'
import { WarningList } from '../shared/warning-list'
import type { Choices } from './group-choice'

interface Consequence {
    cascade: TextTable<Stage>
    warnings: { title: string; sentences: string[]; advice?: string }[]
}

export const useConsequences = (choices: Choices): Consequence => {
    const results = useResults()
    const { unit } = useSelection()
    // By content, so that typing the reason does not redo it.
    const key = JSON.stringify(choices)
    return useMemo(() => {
        const same: Choices = JSON.parse(key)
        const analysis = {
            ...results.analysis,
            ...decide(results.analysis.units, same),
        }
        const tried = { ...results, analysis }
        return {
            cascade: decidedCascadeTable(tried, unit),
            warnings: [
                {
                    title: i18n.t('Births and infants do not fit together'),
                    sentences: cascadeWarnings(
                        tried,
                        topUnits(analysis),
                        startedYears(analysis)
                    ),
                    advice: cascadeAdvice(),
                },
                {
                    title: i18n.t('A chosen source has serious faults'),
                    sentences: choiceWarnings(analysis, same),
                },
                {
                    title: i18n.t('Some org units would have no denominator'),
                    sentences: GROUPS.flatMap((group) =>
                        unserved(analysis, same, group)
                    ).map((one) => unservedWarning(tried, one)),
                    advice: i18n.t(
                        'They would show no coverage. Choose another source, or make exceptions for them.'
                    ),
                },
            ].filter(({ sentences }) => sentences.length > 0),
        }
    }, [results, key, unit])
}

export const Consequences = ({ cascade, warnings }: Consequence) => (
    <>
        <Stack tight>
            <strong>{cascade.label}</strong>
            <Table {...cascade} />
        </Stack>
        {warnings.map(({ title, sentences, advice }) => (
            <WarningList
                key={title}
                title={title}
                sentences={sentences.concat(advice ?? [])}
            />
        ))}
    </>
)
