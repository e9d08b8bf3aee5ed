import { Button, Checkbox, IconSearch16 } from '@dhis2/ui'
import { Fragment, useId, useState, type ReactNode } from 'react'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import { finishedMonthsIn, isWholeYear } from '../method/indexing'
import { UnitDialog } from '../screens/shared/unit-dialog'
import { useResults } from '../state/results'
import { navigate, showsReported, useRoute } from '../state/route'
import { indicatorInRoute, useSelect, useSelection } from '../state/selection'
import { useStored } from '../state/stored'
import { LinkButton } from '../ui/link-button'
import { SelectField } from '../ui/select-field'
import type { Selector } from './screens'
import styles from './shell.module.css'

const AnotherArea = () =>
    useRoute().params.has('scope') && (
        <Button small onClick={() => navigate({ scope: null, ou: null })}>
            {i18n.t('Load another area')}
        </Button>
    )

const UnitPath = () => {
    const { units, indexById } = useResults().analysis
    const { unit } = useSelection()
    const select = useSelect()
    const id = useId()
    const [choosing, setChoosing] = useState(false)
    return (
        <div className={styles.unit} role="group" aria-labelledby={id}>
            <span id={id}>{i18n.t('Org unit')}</span>
            <div className={styles.path}>
                {units[unit].ancestorIds
                    .flatMap((ancestor) => indexById.get(ancestor) ?? [])
                    .map((above) => (
                        <Fragment key={above}>
                            <LinkButton onClick={() => select({ unit: above })}>
                                {units[above].name}
                            </LinkButton>
                            <span aria-hidden>/</span>
                        </Fragment>
                    ))}
                <strong>{units[unit].name}</strong>
                {units.length > 1 && (
                    <Button
                        small
                        icon={<IconSearch16 />}
                        onClick={() => setChoosing(true)}
                    >
                        {i18n.t('Change')}
                    </Button>
                )}
                <AnotherArea />
            </div>
            {choosing && (
                <UnitDialog
                    units={units}
                    onClose={() => setChoosing(false)}
                    onChoose={(chosen) => {
                        select({ unit: chosen })
                        setChoosing(false)
                    }}
                />
            )}
        </div>
    )
}

export const SelectorBar = ({
    withIndicator,
    selectors,
    children,
}: {
    withIndicator: boolean
    selectors: Selector[]
    children?: ReactNode
}) => {
    const { periods } = useResults()
    const { settings } = useStored()
    const { year } = useSelection()
    const { params } = useRoute()
    const select = useSelect()
    if (!settings) {
        return null
    }
    const { indicators, cleaning } = settings
    const yearLabel = (value: number): string =>
        isWholeYear(periods, value)
            ? periods.yearLabel(value)
            : i18n.t('{{year}} to date', { year: periods.yearLabel(value) })
    return (
        <div className={styles.selectorBar}>
            {selectors.includes('unit') ? <UnitPath /> : <AnotherArea />}
            {selectors.includes('year') && (
                <SelectField
                    label={i18n.t('Year')}
                    value={year}
                    options={periods.years
                        .map((value) => ({
                            value,
                            label: yearLabel(value),
                            disabled: finishedMonthsIn(periods, value) === 0,
                        }))
                        .reverse()}
                    onChange={(value) => select({ year: value })}
                />
            )}
            {withIndicator && (
                <SelectField
                    label={i18n.t('Indicator')}
                    value={indicatorInRoute(
                        params,
                        indicators.map(({ id }) => id)
                    )}
                    options={indicators.map(({ id }) => ({
                        value: id,
                        label: indicatorName(id, indicators),
                    }))}
                    onChange={(indicator) => select({ indicator })}
                />
            )}
            {children}
            <div className={styles.cleaning}>
                <Checkbox
                    dense
                    label={i18n.t('Counts as reported')}
                    checked={!cleaning.enabled || showsReported(params)}
                    disabled={!cleaning.enabled}
                    onChange={({ checked }) =>
                        navigate({ counts: checked ? 'reported' : null })
                    }
                />
            </div>
        </div>
    )
}
