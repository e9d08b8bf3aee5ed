import { i18n } from '../../language/i18n'
import type { SurveyValue } from '../../method/assumptions'
import { areaIdentity } from './areas/unit-index'
import { yearIn } from './header-words'
import type { Corrections, ImportContext, SurveyDraft } from './preview'
import type { ProblemList } from './problems'
import type { CoverageValue } from './values/coverage-values'

/** Equal for values of which one replaces the other. */
export const valueIdentity = (value: SurveyValue): string =>
    `${value.indicator} ${areaIdentity(value.orgUnitIds)}`

const isYear = (year: number | null): boolean =>
    year !== null && Number.isInteger(year) && year >= 1900 && year <= 2200

const onlyYearIn = (title: string): number | null => {
    const years = new Set(title.split(' ').map(yearIn).filter(Boolean))
    return years.size === 1 ? [...years][0] : null
}

/** One survey for each year in the file. */
export const surveyDrafts = (
    coverage: CoverageValue[],
    { settings, yearFromGregorian }: ImportContext,
    given: {
        title: string
        chosen: Corrections['surveys']
        errors: ProblemList
    }
): SurveyDraft[] => {
    const ofYear = (year: number | null) =>
        coverage.filter(({ reading }) => reading.year === year)
    let keys = [...new Set(coverage.map(({ reading }) => reading.year))].sort()
    if (keys.length > 1 && keys.includes(null)) {
        given.errors.add(
            i18n.t('The year is empty. Fill it in on every row.'),
            ofYear(null).map(({ reading }) => reading.row)
        )
        keys = keys.filter((key) => key !== null)
    }
    return keys.map((key) => {
        const own = ofYear(key)
        const chosen = given.chosen?.get(key) ?? {}
        const { year: typedYear = onlyYearIn(given.title) } = chosen
        const year = key ?? (isYear(typedYear) ? typedYear : null)
        const existing = settings.surveys.find((s) => s.year === year) ?? null
        const {
            referenceYear = existing?.referenceYear ??
                (year && yearFromGregorian(year - 1)),
        } = chosen
        if (year === null) {
            given.errors.add(
                i18n.t(
                    'The file does not say in which year the survey took place. Give the year, or add a column called Year.'
                )
            )
        } else if (!isYear(referenceYear)) {
            given.errors.add(
                i18n.t(
                    'Give the reference year of the survey of {{year}}, in four digits.',
                    { year }
                )
            )
        }
        const values = own.map(({ value }) => value)
        const stored = new Set(existing?.values.map(valueIdentity))
        return {
            key,
            year,
            referenceYear,
            name:
                chosen.name?.trim() ||
                existing?.name ||
                own[0].reading.surveyName ||
                i18n.t('Survey {{year}}', { year: year ?? '' }).trim(),
            existing,
            values,
            replaced: values.filter((v) => stored.has(valueIdentity(v))).length,
        }
    })
}
