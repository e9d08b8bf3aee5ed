import { Button } from '@dhis2/ui'
import { useState } from 'react'
import { describeItems } from '../../../dhis2/metadata/data-items'
import { i18n } from '../../../language/i18n'
import { indicatorName, stageName } from '../../../language/names'
import {
    ANCHORS,
    INDICATOR_STAGES,
    isAnchor,
    STAGES,
    STANDARD_INDICATORS,
} from '../../../method/ids'
import { standardIndicator } from '../../../settings/defaults'
import { customIndicatorId, withIndicator } from '../../../settings/edits'
import {
    proposeDataSet,
    proposeForms,
} from '../../../settings/propose/propose-items'
import type { Indicator } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { SelectField } from '../../../ui/select-field'
import { useDraft } from '../draft'
import { ItemDialog } from '../parts/on-demand'
import { ItemTable } from './item-table'

const ANCHORS_FIRST = [...new Set([...ANCHORS, ...STANDARD_INDICATORS])]

// Stored settings may give an anchor another stage, which must stay open to correction.
const standardStage = (id: string) => isAnchor(id) && INDICATOR_STAGES[id]

export const ItemsStep = () => {
    const { api } = useSession()
    const { settings, change } = useDraft()
    const [isAdding, setAdding] = useState(false)
    const { indicators } = settings
    const rows = [
        ...ANCHORS_FIRST.map(
            (id) =>
                indicators.find((one) => one.id === id) ??
                standardIndicator(id, [])
        ),
        ...indicators.filter(
            ({ id }) => !ANCHORS_FIRST.some((one) => one === id)
        ),
    ].map((indicator) => ({
        ...indicator,
        indicator,
        title: indicatorName(indicator.id, indicators),
        isAnchor: isAnchor(indicator.id),
    }))

    const put = (indicator: Indicator) =>
        change((latest) => withIndicator(latest, indicator))

    const putItems = async (indicator: Indicator) => {
        put(indicator)
        const ids = indicator.items.map(({ id }) => id)
        // If DHIS2 does not answer, the next step proposes the data set instead.
        const dataSet = proposeDataSet(
            await describeItems(api, ids).catch(() => [])
        )
        if (dataSet && !indicator.dataSet) {
            change((latest) => ({
                indicators: latest.indicators.map((one) =>
                    one.items === indicator.items ? { ...one, dataSet } : one
                ),
            }))
        }
    }

    return (
        <Section
            title={i18n.t('Which data items count these services?')}
            actions={
                <Button small onClick={() => setAdding(true)}>
                    {i18n.t('Add an indicator')}
                </Button>
            }
        >
            <Note>
                {i18n.t(
                    'Check that each item and its total look right. You need at least one anchor, a service that nearly everyone uses. The rest are optional.'
                )}
            </Note>
            <ItemTable
                label={i18n.t('Indicator')}
                rows={rows}
                extraColumn={{
                    id: 'stage',
                    title: i18n.t('Denominator'),
                    cell: ({ indicator, title, isAnchor, items, stage }) =>
                        items.length > 0 && (
                            <SelectField
                                hideLabel
                                label={i18n.t('Denominator of {{name}}', {
                                    name: title,
                                })}
                                // The method fixes where an anchor enters the cascade.
                                disabled={
                                    isAnchor &&
                                    stage === standardStage(indicator.id)
                                }
                                value={stage}
                                options={STAGES.map((value) => ({
                                    value,
                                    label: stageName(value),
                                }))}
                                onChange={(stage) =>
                                    put({ ...indicator, stage })
                                }
                            />
                        ),
                }}
                onChange={({ indicator }, { items, name = null, choice }) =>
                    choice && proposeDataSet(choice.items)
                        ? put({
                              ...indicator,
                              items,
                              otherDataSets: undefined,
                              ...proposeForms(choice),
                          })
                        : putItems({ ...indicator, items, name })
                }
            />
            {isAdding && (
                <ItemDialog
                    row={{ id: '', title: '', name: '', items: [] }}
                    onChoose={({ items, name = '' }) =>
                        putItems({
                            id: customIndicatorId(name, indicators),
                            name,
                            stage: 'infantsDpt1',
                            items,
                            dataSet: null,
                        })
                    }
                    onClose={() => setAdding(false)}
                />
            )}
        </Section>
    )
}
