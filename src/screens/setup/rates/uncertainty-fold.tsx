import { Button } from '@dhis2/ui'
import { i18n } from '../../../language/i18n'
import { indicatorName, rateName } from '../../../language/names'
import {
    areaSpreadOf,
    type Limits,
    type Uncertainty,
} from '../../../method/assumptions'
import { ANCHORS, RATES } from '../../../method/ids'
import { defaultSettings } from '../../../settings/defaults'
import { within } from '../../../settings/number-checks'
import { crossedRange } from '../../../settings/problems'
import { Note, Row } from '../../../ui/layout'
import { Table, type Column } from '../../../ui/table'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import { Warning } from '../parts/warning'
import styles from '../setup.module.css'

interface RangeRow {
    id: string
    title: string
    most: number
    range: Limits
    onChange: (range: Limits) => void
}

const endColumn = (end: keyof Limits, heading: string): Column<RangeRow> => ({
    id: end,
    title: heading,
    cell: ({ id, title, most, range, onChange }) => (
        <DraftNumber
            hideLabel
            at={['rates', 'uncertainty', id, end]}
            label={`${title}, ${heading}`}
            value={range[end]}
            problemWith={within(0, most)}
            onChange={(value) => onChange({ ...range, [end]: value })}
        />
    ),
})

export const UncertaintyFold = () => {
    const { settings, change, setInvalid } = useDraft()
    const { uncertainty } = settings
    const { rateRanges, kRange, designEffect, areaSpread } = uncertainty
    const put = (parts: Partial<Uncertainty>) =>
        change({ uncertainty: { ...uncertainty, ...parts } })
    const ranges: RangeRow[] = [
        ...RATES.map((id) => ({
            id,
            title: i18n.t('{{name}}, as a multiple of its rate', {
                name: rateName(id),
            }),
            most: 10,
            range: rateRanges[id],
            onChange: (range: Limits) =>
                put({ rateRanges: { ...rateRanges, [id]: range } }),
        })),
        {
            id: 'k',
            title: i18n.t(
                'What a facility that does not report does, compared with one that does'
            ),
            most: 1,
            range: kRange,
            onChange: (range) => put({ kRange: range }),
        },
    ]
    const reset = () => {
        put(defaultSettings(settings).uncertainty)
        setInvalid(['rates', 'uncertainty'])
    }
    return (
        <details className={styles.fold}>
            <summary>{i18n.t('Assumptions behind the intervals')}</summary>
            <div className={styles.group}>
                <Note>
                    {i18n.t(
                        'These change the width of the 95% intervals, not the coverage itself.'
                    )}
                </Note>
                <Table
                    label={i18n.t('Assumptions behind the intervals')}
                    rows={ranges}
                    rowKey={({ id }) => id}
                    columns={[
                        {
                            id: 'title',
                            title: i18n.t('Assumption'),
                            cell: ({ title, range }) => (
                                <>
                                    {title}
                                    <Warning
                                        text={
                                            range.low > range.high &&
                                            crossedRange()
                                        }
                                    />
                                </>
                            ),
                        },
                        endColumn('low', i18n.t('Lowest')),
                        endColumn('high', i18n.t('Highest')),
                    ]}
                />
                <DraftNumber
                    at={['rates', 'uncertainty', 'designEffect']}
                    label={i18n.t('Design effect')}
                    helpText={i18n.t(
                        'Used when a survey gives only its sample size.'
                    )}
                    value={designEffect}
                    problemWith={within(1, 20)}
                    onChange={(value) =>
                        put({ designEffect: value ?? designEffect })
                    }
                />
                <div className={styles.fields}>
                    {ANCHORS.map((id) => (
                        <DraftNumber
                            key={id}
                            at={['rates', 'uncertainty', id]}
                            label={i18n.t('Spread of {{name}} between areas', {
                                name: indicatorName(id),
                            })}
                            value={areaSpreadOf(uncertainty, id)}
                            problemWith={within(0, 40)}
                            onChange={(value) =>
                                put({
                                    areaSpread: {
                                        ...areaSpread,
                                        [id]: value ?? undefined,
                                    },
                                })
                            }
                        />
                    ))}
                </div>
                <Note>
                    {i18n.t(
                        'The spread is a standard deviation in points. It is used when the surveys have too few areas to measure it.'
                    )}
                </Note>
                <Row>
                    <Button small onClick={reset}>
                        {i18n.t('Reset these assumptions')}
                    </Button>
                </Row>
            </div>
        </details>
    )
}
