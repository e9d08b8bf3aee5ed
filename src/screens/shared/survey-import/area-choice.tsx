import { Button, Checkbox, InputField } from '@dhis2/ui'
import { useId, useRef, useState } from 'react'
import { toAreaIds } from '../../../import/surveys/areas/unit-index'
import { describeUnits, fileAreaName } from '../../../import/surveys/describe'
import type { AreaMatch } from '../../../import/surveys/preview'
import { fold } from '../../../language/fold'
import { i18n } from '../../../language/i18n'
import type { OrgUnit } from '../../../method/dataset'
import { Note, Row, Stack } from '../../../ui/layout'
import { LinkButton } from '../../../ui/link-button'
import styles from './survey-import.module.css'

const UNITS_LISTED = 8

interface Props {
    area: AreaMatch
    units: OrgUnit[]
    labels: Map<string, string>
    onChange: (orgUnitIds: string[] | null) => void
}

const UnitPicker = ({ area, units, labels, onChange }: Props) => {
    const id = useId()
    const [search, setSearch] = useState('')
    const chosen = area.orgUnitIds ?? []
    const [proposed] = useState([...chosen, ...area.candidateIds])
    const words = fold(search).split(' ')
    const isNamed = ({ name }: OrgUnit) => fold(name).startsWith(fold(search))
    const found = units
        .filter(({ id, level }) => {
            const label = fold(labels.get(id) ?? '')
            return (
                level > 1 &&
                (search
                    ? words.every((word) => label.includes(word))
                    : proposed.includes(id) || chosen.includes(id))
            )
        })
        .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)))
        .map((unit) => unit.id)
    const toggle = (unitId: string) => {
        const ids = chosen.includes(unitId)
            ? chosen.filter((other) => other !== unitId)
            : [...chosen, unitId]
        onChange(ids.length > 0 ? ids : null)
    }

    return (
        <Stack tight>
            <InputField
                dense
                initialFocus
                type="search"
                name={id}
                label={i18n.t(
                    'Find org units, and tick all that make up this area'
                )}
                value={search}
                onChange={({ value }) => setSearch(value ?? '')}
            />
            {(search ? found.slice(0, UNITS_LISTED) : found).map((unitId) => (
                <Checkbox
                    key={unitId}
                    dense
                    label={labels.get(unitId)}
                    checked={chosen.includes(unitId)}
                    onChange={() => toggle(unitId)}
                />
            ))}
            {search && found.length === 0 && (
                <Note>{i18n.t('No org unit has that name.')}</Note>
            )}
            {search && found.length > UNITS_LISTED && (
                <Note>
                    {i18n.t('Type more of the name to see the others.')}
                </Note>
            )}
        </Stack>
    )
}

/** The org units of one area, which open into a picker in place. */
export const AreaChoice = (props: Props) => {
    const { area, labels, onChange } = props
    const [isOpen, setOpen] = useState(false)
    const cell = useRef<HTMLDivElement>(null)
    const close = () => {
        setOpen(false)
        cell.current?.querySelector('button')?.focus()
    }
    const choose = (ids: string[] | null) => () => {
        onChange(ids)
        close()
    }
    const suggestions =
        area.sureness === 'unsure' && !isOpen
            ? props.units.filter(({ id }) => area.candidateIds.includes(id))
            : []

    return (
        <div ref={cell} role="group" aria-label={fileAreaName(area)}>
            <div className={styles.choice}>
                <LinkButton
                    aria-expanded={isOpen}
                    onClick={() => setOpen(!isOpen)}
                >
                    {area.orgUnitIds
                        ? describeUnits(area.orgUnitIds, labels)
                        : i18n.t('Choose org units')}
                </LinkButton>
                {suggestions.map((unit) => (
                    <Button
                        key={unit.id}
                        small
                        onClick={choose(toAreaIds([unit]))}
                    >
                        {i18n.t('Use {{name}}', {
                            name: describeUnits([unit.id], labels),
                        })}
                    </Button>
                ))}
            </div>
            {isOpen && (
                <div className={styles.picker}>
                    <Stack tight>
                        <UnitPicker {...props} />
                        <Row>
                            <Button small onClick={close}>
                                {i18n.t('Done')}
                            </Button>
                            <Button small secondary onClick={choose([])}>
                                {i18n.t('Whole country')}
                            </Button>
                            <Button small secondary onClick={choose(null)}>
                                {i18n.t('Leave out')}
                            </Button>
                        </Row>
                    </Stack>
                </div>
            )}
        </div>
    )
}
