// The survey-aligned estimate in Decide: its test, its switch, and the state of its stored fit.
import { Button, Checkbox, NoticeBox } from '@dhis2/ui'
import {
    leftOutFinding,
    leftOutNote,
    leftOutTable,
} from '../../findings/aligned/left-out'
import { i18n } from '../../language/i18n'
import type { SourceChoices } from '../../method/assumptions'
import type { Group, SourceId } from '../../method/ids'
import { useResults } from '../../state/results'
import { Note, Row, Stack } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { useFitStates, useLeftOut } from './in-turn'

export const LeftOutSection = ({
    group,
    source,
}: {
    group: Group
    source: SourceId
}) => {
    const { analysis, settings } = useResults()
    const rows = useLeftOut({ [group]: source })
    return (
        <Section title={i18n.t('Does aligning with the survey help?')}>
            {rows ? <span>{leftOutFinding(analysis, rows)}</span> : <Loading />}
            {rows && rows.length > 0 && (
                <>
                    <Table {...leftOutTable(settings, rows)} />
                    <Note>{leftOutNote()}</Note>
                </>
            )}
        </Section>
    )
}

interface SwitchProps {
    sources: SourceChoices['sources']
    checked: boolean
    onChange: (checked: boolean) => void
}

export const AlignedSwitch = ({ sources, checked, onChange }: SwitchProps) => {
    const { analysis } = useResults()
    const rows = useLeftOut({
        maternal: sources.maternal.subnational,
        child: sources.child.subnational,
    })
    return (
        <Stack tight>
            <Checkbox
                dense
                label={i18n.t(
                    'Judge targets and count those not reached on the survey-aligned estimate'
                )}
                checked={checked}
                onChange={({ checked }) => onChange(checked)}
            />
            <Note>
                {rows ? leftOutFinding(analysis, rows) : i18n.t('Calculating…')}
            </Note>
        </Stack>
    )
}

/** For a decision that rests on the settings in use. */
export const StaleFit = ({
    busy,
    onRecord,
}: {
    busy: boolean
    onRecord: () => void
}) => {
    const states = useFitStates() ?? []
    if (states.every((state) => state === 'current')) {
        return null
    }
    return (
        <NoticeBox warning>
            <Stack tight>
                {states.includes('missing')
                    ? i18n.t(
                          'District users lack the survey-aligned estimate, because this decision does not hold its fit.'
                      )
                    : i18n.t(
                          'Counts have changed since the decision. Everyone still sees the same survey-aligned estimate, but a new fit would move it by a point or more.'
                      )}
                <Row>
                    <Button small disabled={busy} onClick={onRecord}>
                        {i18n.t('Keep the decision and store a new fit')}
                    </Button>
                </Row>
            </Stack>
        </NoticeBox>
    )
}
