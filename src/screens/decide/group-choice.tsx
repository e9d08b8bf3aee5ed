import { Button } from '@dhis2/ui'
import { useState } from 'react'
import { groupScope } from '../../findings/decision'
import { unitLabels } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { groupName, sourceName } from '../../language/names'
import type { Recommendation } from '../../method/checks/recommend'
import {
    defaultOrder,
    isNationalOnly,
    SOURCES,
    type Group,
    type SourceId,
} from '../../method/ids'
import type { Decision } from '../../settings/decision'
import { useResults } from '../../state/results'
import { Note, Row, Stack } from '../../ui/layout'
import { SelectField, type Option } from '../../ui/select-field'
import { UnitDialog } from '../shared/unit-dialog'
import styles from './decide.module.css'
import { WeakAreas } from './weak-areas'

export type Choices = Pick<Decision, 'sources' | 'exceptions'>

interface Props {
    group: Group
    choices: Choices
    recommendation?: Recommendation | null
    onChange: (change: Partial<Choices>) => void
}

export const GroupChoice = ({
    group,
    choices: { sources, exceptions },
    recommendation,
    onChange,
}: Props) => {
    const { analysis, settings } = useResults()
    const [isAdding, setAdding] = useState(false)
    const [isRefused, setRefused] = useState(false)
    const chosen = sources[group]
    const own = exceptions.filter((one) => one.group === group)
    const below = analysis.sources.filter((source) => !isNationalOnly(source))
    const offered = {
        national:
            settings.unEstimates.length > 0
                ? [...below, ...SOURCES.filter(isNationalOnly)]
                : below,
        subnational: below,
    }

    // What is chosen stays in the list, though the settings may no longer give it.
    const options = (
        use: keyof typeof offered,
        current: SourceId,
        recommended?: SourceId
    ): Option<SourceId>[] =>
        [...new Set([...offered[use], current])].map((value) => ({
            value,
            label:
                value === recommended
                    ? i18n.t('{{source}} (recommended)', {
                          source: sourceName(value),
                      })
                    : sourceName(value),
        }))

    const add = (unit: number) => {
        const { id, level } = analysis.units[unit]
        setAdding(false)
        setRefused(level === 1)
        if (level > 1 && !own.some(({ orgUnitId }) => orgUnitId === id)) {
            const orgUnitName = unitLabels(analysis, [
                ...analysis.units.keys(),
            ])[unit]
            const source =
                (['projection', ...defaultOrder(group)] as const).find(
                    (other) =>
                        below.includes(other) && other !== chosen.subnational
                ) ?? chosen.subnational
            onChange({
                exceptions: [
                    ...exceptions,
                    { orgUnitId: id, orgUnitName, group, source },
                ],
            })
        }
    }

    return (
        <fieldset className={styles.group}>
            <legend>{groupName(group)}</legend>
            <Stack tight>
                <Note>{groupScope(group)}</Note>
                <Row>
                    {(['national', 'subnational'] as const).map((use) => (
                        <SelectField
                            key={use}
                            label={
                                use === 'national'
                                    ? i18n.t('For the country')
                                    : i18n.t('Below the country')
                            }
                            value={chosen[use]}
                            options={options(
                                use,
                                chosen[use],
                                recommendation?.[use]
                            )}
                            onChange={(source) =>
                                onChange({
                                    sources: {
                                        ...sources,
                                        [group]: { ...chosen, [use]: source },
                                    },
                                })
                            }
                        />
                    ))}
                </Row>
                {own.map((exception) => (
                    <Row key={exception.orgUnitId}>
                        <SelectField
                            label={i18n.t('Exception for {{unit}}', {
                                unit: exception.orgUnitName,
                            })}
                            value={exception.source}
                            options={options('subnational', exception.source)}
                            onChange={(source) =>
                                onChange({
                                    exceptions: exceptions.map((one) =>
                                        one === exception
                                            ? { ...one, source }
                                            : one
                                    ),
                                })
                            }
                        />
                        <Button
                            small
                            secondary
                            aria-label={i18n.t(
                                'Remove the exception for {{unit}}',
                                { unit: exception.orgUnitName }
                            )}
                            onClick={() =>
                                onChange({
                                    exceptions: exceptions.filter(
                                        (one) => one !== exception
                                    ),
                                })
                            }
                        >
                            {i18n.t('Remove')}
                        </Button>
                    </Row>
                ))}
                {own.length > 0 && (
                    <Note>
                        {i18n.t(
                            'An exception covers the org unit and all below it.'
                        )}
                    </Note>
                )}
                <WeakAreas
                    group={group}
                    sources={sources}
                    exceptions={exceptions}
                    onAdd={(added) =>
                        onChange({ exceptions: [...exceptions, ...added] })
                    }
                />
                {isRefused && (
                    <span role="alert">
                        {i18n.t(
                            'The country cannot be an exception. Choose an org unit below it.'
                        )}
                    </span>
                )}
                <Row>
                    <Button small onClick={() => setAdding(true)}>
                        {i18n.t('Add an exception')}
                    </Button>
                </Row>
            </Stack>
            {isAdding && (
                <UnitDialog
                    units={analysis.units}
                    onChoose={add}
                    onClose={() => setAdding(false)}
                />
            )}
        </fieldset>
    )
}
