import { Checkbox } from '@dhis2/ui'
import { wholeYears, type Decided } from '../../../dhis2/publishing/plan'
import { forecastYears } from '../../../dhis2/publishing/values/forecasts'
import { i18n } from '../../../language/i18n'
import { Note, Row } from '../../../ui/layout'
import { forecastLabel } from './period-label'

interface Props {
    decided: Decided
    years: number[]
    onChange: (years: number[]) => void
}

/** The years to publish. */
export const YearBoxes = ({ decided, years, onChange }: Props) => {
    const { analysis, periods } = decided
    const box = (year: number, label: string) => (
        <Checkbox
            key={year}
            label={label}
            checked={years.includes(year)}
            onChange={({ checked }) =>
                onChange(
                    checked
                        ? [...years, year]
                        : years.filter((one) => one !== year)
                )
            }
        />
    )
    const forecasts = forecastYears(decided)
    return (
        <>
            <div role="group" aria-label={i18n.t('Years')}>
                <Row>
                    {wholeYears(analysis).map((year) =>
                        box(year, periods.yearLabel(year))
                    )}
                    {forecasts.map((year) =>
                        box(year, forecastLabel(periods.yearLabel(year)))
                    )}
                </Row>
            </div>
            {forecasts.some((year) => years.includes(year)) && (
                <Note>
                    {i18n.t(
                        'A forecast is the whole year’s target population. In DHIS2 only its comment marks it as one. Publish again when the year is finished, and the real figure replaces it. Until then, read DHIS2’s coverage by month or quarter, because the year’s is too low.'
                    )}
                </Note>
            )}
        </>
    )
}
