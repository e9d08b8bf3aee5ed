import { Button, InputField } from '@dhis2/ui'
import { useContext, useId, useState } from 'react'
import { i18n } from '../../../language/i18n'
import type { Survey } from '../../../method/assumptions'
import { newSurvey, usualReferenceYear } from '../../../settings/edits'
import { surveyYearProblem } from '../../../settings/number-checks'
import { useSession } from '../../../state/session'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { SelectField } from '../../../ui/select-field'
import { Tabs } from '../../../ui/tabs'
import { useDraft } from '../draft'
import { ConfirmDialog } from '../parts/confirm-dialog'
import { DraftNumber } from '../parts/draft-number'
import { SoughtField } from '../parts/edit-table'
import { ImportButton } from '../parts/import-button'
import { Warning } from '../parts/warning'
import { yearOptions } from '../parts/year-options'
import styles from '../setup.module.css'
import { AreaValues } from './area-values'
import { NationalValues } from './national-values'
import type { SurveyProps } from './value-columns'
import { WuenicValues } from './wuenic-values'

const titleOf = ({ name, year }: Survey): string =>
    name.includes(String(year)) ? name : `${name} ${year}`

const SurveyFields = ({ survey, onChange }: SurveyProps) => {
    const { calendar } = useSession()
    const { periods } = useDraft()
    const nameId = useId()
    const { id, name, year, referenceYear } = survey
    return (
        <>
            <div className={styles.fields}>
                <InputField
                    dense
                    name={nameId}
                    inputWidth="280px"
                    label={i18n.t('Name')}
                    value={name}
                    onChange={({ value }) =>
                        onChange({ ...survey, name: value ?? '' })
                    }
                />
                <DraftNumber
                    whole
                    at={['surveys', id, 'survey year']}
                    label={i18n.t('Year of the survey')}
                    helpText={i18n.t(
                        'As published, in the Gregorian calendar.'
                    )}
                    value={year}
                    problemWith={surveyYearProblem(parseInt(calendar.today))}
                    onChange={(typed) =>
                        typed !== null &&
                        onChange({
                            ...survey,
                            year: typed,
                            referenceYear: usualReferenceYear(typed, periods),
                        })
                    }
                />
                <SelectField
                    label={i18n.t('Reference year')}
                    helpText={i18n.t(
                        'The facility year that it describes, usually the year before.'
                    )}
                    value={referenceYear}
                    options={yearOptions(periods, referenceYear)}
                    onChange={(referenceYear) =>
                        onChange({ ...survey, referenceYear })
                    }
                />
            </div>
            {!periods.years.includes(referenceYear) && (
                <Warning
                    text={i18n.t(
                        'The reference year is outside the years analysed. The anchors still use this survey, but coverage cannot be compared with it.'
                    )}
                />
            )}
        </>
    )
}

export const SurveysStep = () => {
    const { calendar } = useSession()
    const { settings, periods, change, setInvalid } = useDraft()
    const { surveys } = settings
    const sought = useContext(SoughtField)
    const [chosenId, choose] = useState(sought?.[1])
    const [isRemoving, setRemoving] = useState(false)
    const latestFirst = [...surveys].sort((a, b) => b.year - a.year)
    const survey =
        surveys.find(({ id }) => id === chosenId) ?? latestFirst.at(0)

    const put = (changed: Survey) => {
        choose(changed.id)
        change({
            surveys: surveys.map((one) => (one === survey ? changed : one)),
        })
    }
    const add = () => {
        const added = newSurvey(surveys, periods, calendar.today)
        change({ surveys: [...surveys, added] })
        choose(added.id)
    }
    const remove = (id: string) => {
        change({ surveys: surveys.filter((one) => one.id !== id) })
        setInvalid(['surveys', id])
    }

    return (
        <>
            <Section
                title={i18n.t('What coverage did the household survey find?')}
                actions={
                    <>
                        <ImportButton />
                        <Button small onClick={add}>
                            {i18n.t('Add a survey')}
                        </Button>
                        {survey && (
                            <Button small onClick={() => setRemoving(true)}>
                                {i18n.t('Remove this survey')}
                            </Button>
                        )}
                    </>
                }
            >
                <Note>
                    {i18n.t(
                        'One anchor’s national coverage is enough to start. Add its limits, standard error or sample size if the report gives them.'
                    )}
                </Note>
                {survey && surveys.length > 1 && (
                    <Tabs
                        tabs={latestFirst.map((one) => ({
                            id: one.id,
                            title: titleOf(one),
                        }))}
                        selected={survey.id}
                        onSelect={choose}
                    />
                )}
                {survey && (
                    <div key={survey.id} className={styles.group}>
                        <SurveyFields survey={survey} onChange={put} />
                        <NationalValues survey={survey} onChange={put} />
                    </div>
                )}
            </Section>
            {survey && (
                <AreaValues key={survey.id} survey={survey} onChange={put} />
            )}
            <WuenicValues />
            {survey && isRemoving && (
                <ConfirmDialog
                    title={i18n.t('Remove {{name}}', { name: titleOf(survey) })}
                    action={i18n.t('Remove')}
                    onConfirm={() => remove(survey.id)}
                    onClose={() => setRemoving(false)}
                >
                    {i18n.t(
                        'All its values go with it, for the country and for every area.'
                    )}
                </ConfirmDialog>
            )}
        </>
    )
}
