import { useMemo } from 'react'
import { i18n } from '../../language/i18n'
import {
    latestQuarter,
    periodById,
    reviewPeriods,
    type ReviewPeriod,
} from '../../periods/review-periods'
import { useResults } from '../../state/results'
import { navigate, useRoute } from '../../state/route'
import { SelectField } from '../../ui/select-field'

/** The address's period, else its year, else the latest finished quarter. Null if no month is finished. */
export const useReviewPeriod = (): ReviewPeriod | null => {
    const { periods, dataset } = useResults()
    const { params } = useRoute()
    const [id, year] = [params.get('period'), Number(params.get('year'))]
    return useMemo(() => {
        const named = id ? periodById(periods, id) : null
        // Another screen may have changed the year since.
        if (named && (!year || named.year === year)) {
            return named
        }
        return (
            (year ? periodById(periods, periods.yearId(year)) : null) ??
            latestQuarter({ periods, dataset })
        )
    }, [periods, dataset, id, year])
}

const choose = ({ year, kind, id }: ReviewPeriod): void =>
    navigate({ year, period: kind === 'year' ? null : id })

export const PeriodPicker = () => {
    const { periods } = useResults()
    const period = useReviewPeriod()
    const all = useMemo(() => reviewPeriods(periods), [periods])
    if (!period) {
        return null
    }
    const inYear = (year: number) => all.filter((one) => one.year === year)
    const offered = inYear(period.year)
    // A link may name months that the list leaves out.
    if (!offered.some(({ id }) => id === period.id)) {
        offered.push(period)
    }
    const sameMonthsIn = (year: number) =>
        inYear(year).find(
            ({ kind, first, months }) =>
                kind === period.kind &&
                first === period.first &&
                (kind !== 'to-date' || months === period.months)
        ) ?? inYear(year)[0]
    return (
        <>
            <SelectField
                label={i18n.t('Year')}
                value={period.year}
                options={all
                    .filter(({ kind }) => kind === 'year')
                    .map(({ year }) => ({
                        value: year,
                        label: periods.yearLabel(year),
                    }))}
                onChange={(year) => choose(sameMonthsIn(year))}
            />
            <SelectField
                label={i18n.t('Period')}
                value={period.id}
                options={offered.map(({ id, name }) => ({
                    value: id,
                    label: name,
                }))}
                onChange={(id) =>
                    choose(offered.find((one) => one.id === id) ?? period)
                }
            />
        </>
    )
}
