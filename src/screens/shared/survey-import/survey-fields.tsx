import { InputField } from '@dhis2/ui'
import { useId, useState } from 'react'
import type {
    SurveyCorrection,
    SurveyDraft,
} from '../../../import/surveys/preview'
import { i18n } from '../../../language/i18n'
import type { Periods } from '../../../periods/periods'
import { Note, Row, Stack } from '../../../ui/layout'
import { SelectField } from '../../../ui/select-field'
import type { ReviewProps } from './review'

const SURVEY_YEARS_OFFERED = 40
// A survey asks about births of up to five years before it.
const YEARS_BEFORE = [-1, 0, 1, 2, 3, 4, 5]

export const SurveyFields = ({
    survey,
    periods,
    corrections,
    onCorrect,
}: ReviewProps & { survey: SurveyDraft; periods: Periods }) => {
    const id = useId()
    const { key, year, referenceYear } = survey
    const own = corrections.surveys?.get(key)
    const correct = (change: SurveyCorrection) =>
        onCorrect({
            ...corrections,
            surveys: new Map(corrections.surveys).set(key, {
                ...own,
                ...change,
            }),
        })
    // Each correction reads the whole table again, so a name counts once it is typed.
    const [typed, setTyped] = useState<string>()
    const thisYear = new Date().getFullYear()
    const surveyYears = key
        ? [key]
        : Array.from(
              { length: SURVEY_YEARS_OFFERED },
              (_, ago) => thisYear - ago
          )
    const referenceYears = new Set(
        year && referenceYear
            ? [
                  ...YEARS_BEFORE.map((ago) =>
                      periods.yearFromGregorian(year - ago)
                  ),
                  referenceYear,
              ]
            : []
    )

    return (
        <Stack tight>
            <Row>
                <InputField
                    dense
                    name={id}
                    label={i18n.t('Survey name')}
                    inputWidth="260px"
                    value={typed ?? survey.name}
                    onChange={({ value }) => setTyped(value)}
                    onBlur={() => {
                        if (typed !== undefined) {
                            correct({ name: typed })
                            setTyped(undefined)
                        }
                    }}
                />
                <SelectField<number | null>
                    label={i18n.t('Year of the survey')}
                    disabled={key !== null}
                    value={year}
                    options={surveyYears.map((value) => ({
                        value,
                        label: String(value),
                    }))}
                    onChange={(value) =>
                        correct({ year: value, referenceYear: undefined })
                    }
                />
                <SelectField<number | null>
                    label={i18n.t('Reference year')}
                    disabled={year === null}
                    value={referenceYear}
                    options={[...referenceYears].map((value) => ({
                        value,
                        label: periods.yearLabel(value),
                    }))}
                    onChange={(value) => correct({ referenceYear: value })}
                />
            </Row>
            <Note>
                {referenceYear === null || periods.years.includes(referenceYear)
                    ? i18n.t(
                          'The reference year is the facility year that the survey describes, usually the year before.'
                      )
                    : i18n.t(
                          'The reference year is outside the years analysed. The anchors still use this survey, but coverage cannot be compared with it.'
                      )}
            </Note>
        </Stack>
    )
}
